package attain.exchange;

import attain.problem.ConstraintRule;
import attain.problem.Encoding;
import attain.problem.Variable;
import attain.problem.VariableCells;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows of one set after another, leaving out those that are infeasible or not finite.
 */
public final class SetBuilder {
  public static final int MAX_MILLION_CELLS = 20;

  private final Path file;
  private final Constraints wanted;
  private final List<Variable> ofProblem;
  private final int width;
  private boolean named;
  private Layout layout = Layout.UNKNOWN;
  private List<ToDoubleFunction<SetFileRow>> readers = List.of();

  /** A null stands for a constraint without any rule. */
  private List<@Nullable DoublePredicate> rules = List.of();

  private List<double[]> objectives = new ArrayList<>();
  private List<double[]> variables = new ArrayList<>();
  private IntStream.Builder foundAt = IntStream.builder();
  private int lastEvaluation;
  private int rejected;

  public SetBuilder(Path file, Columns wanted) {
    this.file = file;
    this.wanted = wanted.constraints();
    boolean hasItems = wanted.problemVariables().stream().anyMatch(each -> !each.items().isEmpty());
    ofProblem = hasItems ? wanted.problemVariables() : List.of();
    width = Encoding.width(ofProblem);
  }

  /** Reads further rows by this layout. The user's rules come first, then the file's. */
  public SetBuilder using(Layout newLayout, Definitions definitions) {
    layout = newLayout;
    named =
        layout.variableNames().equals(ofProblem.stream().map(Variable::name).toList()) && width > 0;
    readers =
        IntStream.range(0, layout.variables().length)
            .mapToObj(i -> definitions.variable(i, layout.variables()[i]))
            .toList();
    rules = new ArrayList<>();
    for (int i = 0; i < layout.constraints().length; i++) {
      int position = i;
      rules.add(
          wanted
              .givenRule(layout, position)
              .map(SetBuilder::meets)
              .or(() -> definitions.satisfies(position))
              .or(() -> wanted.declaredRule(layout, position).map(SetBuilder::meets))
              .or(() -> usualRule(position, definitions).map(SetBuilder::meets))
              .orElse(null));
    }
    return this;
  }

  public SetBuilder using(Layout newLayout) {
    return using(newLayout, Definitions.NONE);
  }

  /** Constraints named like g1 are those of textbooks and of pymoo. */
  private Optional<ConstraintRule> usualRule(int position, Definitions definitions) {
    List<String> names = layout.constraintNames();
    return !names.isEmpty() && names.get(position).matches("(?i)g[_ ]?\\d*")
        ? Optional.of(ConstraintRule.atMost(0))
        : Optional.of(ConstraintRule.ZERO).filter(rule -> definitions.holdsViolations());
  }

  private static DoublePredicate meets(ConstraintRule rule) {
    return value -> rule.violation(value) == 0;
  }

  /** How many rows the set has so far, rejected ones included. */
  public int rows() {
    return objectives.size() + rejected;
  }

  /** Returns whether the row is kept. */
  public boolean add(SetFileRow row) {
    requireFewCells((long) rows() * row.size(), row);
    for (Map.Entry<Integer, String> verdict : layout.verdicts().entrySet()) {
      if (!Verdicts.accepts(row, verdict.getKey(), verdict.getValue())) {
        rejected++;
        return false;
      }
    }
    double[] point = IntStream.of(layout.objectives()).mapToDouble(row::strict).toArray();
    boolean usable = Arrays.stream(point).allMatch(Double::isFinite);
    boolean negative = false;
    for (int i = 0; i < rules.size(); i++) {
      double value = row.strict(layout.constraints()[i]);
      DoublePredicate rule = rules.get(i);
      usable &= rule == null ? value <= 0 : rule.test(value);
      negative |= rule == null && value < 0;
    }
    if (!usable) {
      rejected++;
      return false;
    }
    if (negative) {
      throw row.invalid(
          "a constraint is below 0, which meets it in some tools and breaks it in others; add --constraint-rule at_most=0 if it is met, as in pymoo, or --constraint-rule equals=0,tolerance=0 if it is broken, as in Borg");
    }
    objectives.add(point);
    variables.add(variablesOf(row));
    return true;
  }

  /** With a NaN if they cannot be kept. The problem's words and items are read as it lists them. */
  private double[] variablesOf(SetFileRow row) {
    if (!named) {
      double[] values = readers.stream().mapToDouble(reader -> reader.applyAsDouble(row)).toArray();
      return values.length != width || VariableCells.admit(ofProblem, values)
          ? values
          : new double[] {Double.NaN};
    }
    DoubleBuffer values = DoubleBuffer.allocate(width);
    try {
      for (int i = 0; i < ofProblem.size(); i++) {
        int column = layout.variables()[i];
        values.put(
            VariableCells.parse(ofProblem.get(i), row.text(column), () -> row.lenient(column)));
      }
      return values.array();
    } catch (IllegalArgumentException notOfTheProblem) {
      return new double[] {Double.NaN};
    }
  }

  /** Adds a row of a log. */
  public void add(SetFileRow row, int evaluation) {
    reach(evaluation);
    if (add(row)) {
      foundAt.add(evaluation);
    }
  }

  /** Counts a row that the file itself marks as failed or infeasible. */
  public void reject() {
    rejected++;
  }

  /** Notes that a logged run went on for at least so long. */
  public void reach(int evaluation) {
    lastEvaluation = Math.max(lastEvaluation, evaluation);
  }

  public static void requireFewCells(long cells, SetFileRow row) {
    if (cells > MAX_MILLION_CELLS * 1_000_000L) {
      throw row.invalid(
          "the set is larger than the limit of " + MAX_MILLION_CELLS + " million cells");
    }
  }

  /** Ends the set, and starts the next. */
  public SolutionSet build(long line, RunName run, Map<String, String> properties) {
    return build(line, run, properties, null, true);
  }

  /** Ends a log, and starts the next. */
  public SolutionSet buildLog(long line, RunName run) {
    return build(line, run, SolutionSet.after(lastEvaluation), foundAt.build().toArray(), true);
  }

  SolutionSet build(
      long line,
      RunName run,
      Map<String, String> properties,
      int @Nullable [] evaluations,
      boolean closed) {
    SolutionSet set =
        new SolutionSet(
            file,
            line,
            run,
            properties,
            layout,
            objectives,
            variables,
            evaluations,
            rejected,
            closed);
    objectives = new ArrayList<>();
    variables = new ArrayList<>();
    foundAt = IntStream.builder();
    lastEvaluation = 0;
    rejected = 0;

    return set;
  }
}
