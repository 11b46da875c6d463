package attain.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A problem under draws of its noise that no search has seen. Internal.
 *
 * @param problem has their signature, notes and landmarks
 * @param count how many a solution is judged on
 * @param cost of one, in evaluations of a search; 0 if that is not known
 * @param rules for the quantities of the constraints
 * @param streamed whether a reading depends on those of its replicate that its source made before
 */
public record Replicates(
    Problem problem,
    int count,
    double cost,
    List<ConstraintRule> rules,
    boolean streamed,
    Function<ModelObserver, Source> opener) {
  /** Evaluates on one thread. */
  public interface Source extends AutoCloseable {
    /** Replicates count from 0. */
    Reading read(int replicate, double[] variables);

    @Override
    void close();
  }

  /** Replicates that all solutions share, each of which is an evaluator. */
  public static Replicates of(
      Problem problem, int count, double cost, IntFunction<Evaluator> evaluators) {
    return of(problem, count, cost, violationsOnly(problem), evaluators);
  }

  /** The same for evaluators that give quantities in place of violations. */
  public static Replicates of(
      Problem problem,
      int count,
      double cost,
      List<ConstraintRule> rules,
      IntFunction<Evaluator> evaluators) {
    Signature signature = problem.signature();
    return new Replicates(
        problem,
        count,
        cost,
        rules,
        false,
        observer ->
            new Source() {
              private final Map<Integer, Evaluator> open = new HashMap<>();

              @Override
              public Reading read(int replicate, double[] variables) {
                return reading(
                    signature, open.computeIfAbsent(replicate, evaluators::apply), variables);
              }

              @Override
              public void close() {
                open.values().forEach(Evaluator::close);
              }
            });
  }

  /**
   * Ordinary evaluations of a problem that draws its noise from the seed that it is opened with.
   */
  public static Replicates streams(Problem problem, int count, long seed) {
    Replicates shared = of(problem, count, 1, repeat -> problem.open(Seeds.derive(seed, repeat)));
    return new Replicates(problem, count, 1, shared.rules, true, shared.opener);
  }

  public Replicates withCount(int other) {
    return new Replicates(problem, other, cost, rules, streamed, opener);
  }

  /** How many readings so many evaluations of a search pay for. */
  public long affordable(double evaluations) {
    return cost == 0 ? Integer.MAX_VALUE : (long) (evaluations / cost);
  }

  /** A value without noise stays exact, even on a constraint's bound. Violations never cancel. */
  public double[] mean(List<Reading> readings) {
    double[] mean = new double[readings.get(0).values().length];
    Arrays.setAll(
        mean,
        k -> {
          double first = value(readings.get(0), k);
          double sum = 0;
          for (Reading each : readings) {
            sum += value(each, k) - first;
          }
          return first + sum / readings.size();
        });
    return mean;
  }

  /** One of a reading's values, without the sign of a violation. */
  public double value(Reading reading, int index) {
    int constraint = index - (reading.values().length - rules.size());
    double value = reading.values()[index];
    return constraint >= 0 && rules.get(constraint).equals(ConstraintRule.ZERO)
        ? Math.abs(value)
        : value;
  }

  /** Whether every value is finite and every constraint met. */
  public boolean isFeasible(double[] values) {
    int first = values.length - rules.size();
    return Arrays.stream(values).allMatch(Double::isFinite)
        && IntStream.range(0, rules.size())
            .allMatch(c -> rules.get(c).violation(values[first + c]) == 0);
  }

  private static List<ConstraintRule> violationsOnly(Problem problem) {
    return Collections.nCopies(problem.signature().constraints().size(), ConstraintRule.ZERO);
  }

  private static Reading reading(Signature signature, Evaluator evaluator, double[] variables) {
    double[] objectives = new double[signature.objectives().size()];
    double[] violations = new double[signature.constraints().size()];
    Arrays.fill(objectives, Double.NaN);
    evaluator.evaluate(variables, objectives, violations);
    return new Reading(ArrayUtils.addAll(objectives, violations), Map.of());
  }
}
