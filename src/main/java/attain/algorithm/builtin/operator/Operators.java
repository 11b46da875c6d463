package attain.algorithm.builtin.operator;

import attain.algorithm.Parameter;
import attain.algorithm.Task;
import attain.problem.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.UM;
import org.moeaframework.core.variable.RealVariable;

/**
 * The variation operators, with the parameters that set them. Ranges and defaults are those of
 * Gupta (2019), Table 1.2.
 */
public final class Operators {
  public static final int MAX_POPULATION = 10_000;
  private static final int MAX_INDEX = 10_000;
  private static final int MAX_PARENTS_OR_OFFSPRING = 100;
  private static final int MAX_SPREAD = 100;

  private Operators() {}

  public static Parameter populationSize(int smallest, String help) {
    return Parameter.integer("population_size", 100, smallest, MAX_POPULATION, help)
        .sampled(Math.max(10, smallest), 250);
  }

  public static List<Parameter> sbxParameters(double index, boolean swap) {
    return List.of(
        rate("sbx_rate", 1, "Chance that two parents are crossed (simulated binary crossover)"),
        index("sbx_index", index, "The higher, the nearer SBX's children stay to their parents"),
        Parameter.flag("sbx_swap", swap, "Whether SBX also swaps variables between its children"));
  }

  public static List<Parameter> pmParameters(Signature signature) {
    return List.of(
        rate(
            "pm_rate",
            1.0 / signature.variables().size(),
            "Chance of polynomial mutation, per variable"),
        index("pm_index", 20, "The higher, the smaller a polynomial mutation"));
  }

  public static List<Parameter> deParameters(double crossoverRate) {
    return List.of(
        rate(
            "de_crossover_rate",
            crossoverRate,
            "Chance that differential evolution changes a variable"),
        spread("de_step", 0.5, "The factor on DE's difference of two parents"));
  }

  /** For the operators that only Borg uses. */
  public static List<Parameter> multiParentAndUmParameters(Signature signature) {
    return List.of(
        parents("pcx"),
        offspring("pcx"),
        spread("pcx_eta", 0.1, "Parent-centric crossover's spread across the parent's direction"),
        spread("pcx_zeta", 0.1, "PCX's spread along the parent's direction"),
        parents("undx"),
        offspring("undx"),
        spread("undx_zeta", 0.5, "Unimodal normal crossover's spread within the parents' space"),
        spread("undx_eta", 0.35, "UNDX's spread in the other directions"),
        parents("spx"),
        offspring("spx"),
        spread("spx_epsilon", 3, "How far simplex crossover expands the parents' simplex"),
        rate(
            "um_rate",
            1.0 / signature.variables().size(),
            "Chance of uniform mutation, per variable"));
  }

  public static Variation sbxThenPm(Task task) {
    return thenPm(
        new SimulatedBinaryCrossover(
            task.number("sbx_rate"), task.number("sbx_index"), task.flag("sbx_swap")),
        task);
  }

  public static Variation deThenPm(Task task) {
    return thenPm(
        new DifferentialEvolutionVariation(
            task.number("de_crossover_rate"), task.number("de_step")),
        task);
  }

  public static Variation pcxThenPm(Task task) {
    return thenPm(
        new ParentCentricCrossover(
            task.problem().getNumberOfVariables(),
            task.integer("pcx_parents"),
            task.integer("pcx_offspring"),
            task.number("pcx_eta"),
            task.number("pcx_zeta")),
        task);
  }

  public static Variation undxThenPm(Task task) {
    return thenPm(
        new UnimodalNormalCrossover(
            task.problem().getNumberOfVariables(),
            task.integer("undx_parents"),
            task.integer("undx_offspring"),
            task.number("undx_zeta"),
            task.number("undx_eta")),
        task);
  }

  public static Variation spxThenPm(Task task) {
    return thenPm(
        new SimplexCrossover(
            task.problem().getNumberOfVariables(),
            task.integer("spx_parents"),
            task.integer("spx_offspring"),
            task.number("spx_epsilon")),
        task);
  }

  public static UM um(Task task) {
    return new UM(task.number("um_rate"));
  }

  public static Parameter rate(String name, double fallback, String help) {
    return Parameter.number(name, fallback, 0, 1, help).sampled(0, 1);
  }

  @SafeVarargs
  public static List<Parameter> joined(List<Parameter>... groups) {
    List<Parameter> all = new ArrayList<>();
    for (List<Parameter> group : groups) {
      all.addAll(group);
    }
    return all;
  }

  static void setWithinBounds(RealVariable gene, double value) {
    gene.setValue(
        value < gene.getLowerBound()
            ? gene.getLowerBound()
            : Math.min(value, gene.getUpperBound()));
  }

  private static Variation thenPm(Variation crossover, Task task) {
    return Reordering.around(
        new CrossoverThenMutation(
            crossover, new PM(task.number("pm_rate"), task.number("pm_index"))),
        task);
  }

  private static Parameter index(String name, double fallback, String help) {
    return Parameter.positive(name, fallback, MAX_INDEX, help).sampled(0, 100);
  }

  private static Parameter spread(String name, double fallback, String help) {
    return Parameter.positive(name, fallback, MAX_SPREAD, help).sampled(0, 1);
  }

  private static Parameter parents(String operator) {
    String help = "Parents of one " + operator.toUpperCase(Locale.ROOT) + " crossover";
    return Parameter.integer(operator + "_parents", 10, 2, MAX_PARENTS_OR_OFFSPRING, help)
        .sampled(2, 10);
  }

  private static Parameter offspring(String operator) {
    String help = "Children of one " + operator.toUpperCase(Locale.ROOT) + " crossover";
    return Parameter.integer(operator + "_offspring", 2, 1, MAX_PARENTS_OR_OFFSPRING, help)
        .sampled(1, 10);
  }
}
