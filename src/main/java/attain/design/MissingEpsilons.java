package attain.design;

import attain.io.Numbers;
import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.Problem;
import attain.problem.Signature;
import attain.problem.process.ProgramException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Suggests epsilons to whoever has left them out, from a few random solutions. */
final class MissingEpsilons {
  private static final int SOLUTIONS = 30;
  private static final int LEAST_SOLUTIONS = 3;
  private static final long PATIENCE_NANOS = 20_000_000_000L;
  private static final int BOXES = 100;

  private MissingEpsilons() {}

  /** The cause of an error that asks for those of some objectives. */
  static String advice(Problem problem, List<String> missing) {
    String need =
        "%s no epsilon, the smallest difference that matters"
            .formatted(String.join(", ", missing) + (missing.size() == 1 ? " has" : " have"));
    List<double[]> sample;
    try {
      sample = sample(problem);
    } catch (ProgramException e) {
      return need + ". None can be suggested, since " + e.getMessage();
    }
    List<String> names = problem.signature().objectiveNames();
    return "%s. From how far %s random solutions spread, try epsilon = { %s } under [objectives], or less if the front proves narrower"
        .formatted(
            need,
            sample.size(),
            missing.stream()
                .map(
                    name ->
                        (name.matches("[\\w-]+") ? name : '"' + name + '"')
                            + " = "
                            + Numbers.format(suggestion(sample, names.indexOf(name))))
                .collect(Collectors.joining(", ")));
  }

  private static List<double[]> sample(Problem problem) {
    Signature signature = problem.signature();
    Encoding encoding = new Encoding(signature.variables());
    Random random = new Random(0);
    List<double[]> sample = new ArrayList<>();
    long start = System.nanoTime();
    try (Evaluator evaluator = problem.open(0)) {
      while (sample.size() < LEAST_SOLUTIONS
          || (sample.size() < SOLUTIONS && System.nanoTime() - start < PATIENCE_NANOS)) {
        double[] objectives = new double[signature.objectives().size()];
        evaluator.evaluate(
            encoding.at(random::nextDouble),
            objectives,
            new double[signature.constraints().size()]);
        sample.add(objectives);
      }
    }
    return sample;
  }

  /** The tenth at each end is left out, as it may hold penalties. */
  private static double suggestion(List<double[]> sample, int objective) {
    double[] values =
        sample.stream()
            .mapToDouble(each -> each[objective])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    for (int cut : new int[] {values.length / 10, 0}) {
      if (values.length > 0 && values[cut] < values[values.length - 1 - cut]) {
        double share = values[values.length - 1 - cut] / BOXES - values[cut] / BOXES;
        return new BigDecimal(share, new MathContext(1)).doubleValue();
      }
    }
    return 1.0 / BOXES;
  }
}
