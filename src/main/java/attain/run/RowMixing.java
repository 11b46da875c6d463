package attain.run;

import attain.problem.Batch;
import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.Signature;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a vectorized model in which one solution's results depend on the others in its batch, as
 * after a sum with no axis. Its columns have the right length, so nothing else would show it.
 */
public final class RowMixing {
  private static final int BATCH = 12;
  private static final List<Integer> ASKED_ALONE = List.of(0, BATCH / 2, BATCH - 1);

  /** Less than this share of a result's spread may be a solver's tolerance. */
  private static final double TOLERANCE = 0.01;

  private RowMixing() {}

  /** Names a result that shows it. One that differs from seed to seed can show nothing. */
  public static Optional<String> in(Questions questions) {
    Signature signature = questions.signature();
    Encoding encoding = new Encoding(signature.variables());
    Random random = new Random(Questions.PROBE_SEED);
    List<double[]> solutions =
        Stream.generate(() -> encoding.at(random::nextDouble)).limit(BATCH).toList();
    return questions.asking(
        Questions.PROBE_SEED,
        ModelObserver.NONE,
        model -> {
          List<List<Double>> together = together(questions, model, 1, solutions);
          List<List<Double>> alone =
              ASKED_ALONE.stream()
                  .map(row -> together(questions, model, 1, List.of(solutions.get(row))).get(0))
                  .toList();
          List<Integer> suspects =
              IntStream.range(0, together.get(0).size())
                  .filter(k -> differs(together, alone, k))
                  .boxed()
                  .toList();
          if (suspects.isEmpty()) {
            return Optional.empty();
          }
          List<List<Double>> reseeded = together(questions, model, 1 + BATCH, solutions);
          List<String> names =
              Stream.concat(signature.objectiveNames().stream(), signature.constraints().stream())
                  .toList();
          return suspects.stream()
              .filter(k -> column(together, k).equals(column(reseeded, k)))
              .findFirst()
              .map(names::get);
        },
        Optional.empty());
  }

  private static List<List<Double>> together(
      Questions questions, Evaluator model, long first, List<double[]> solutions) {
    new Batch(first, 1, solutions).announceTo(model);
    return IntStream.range(0, solutions.size())
        .mapToObj(i -> questions.answer(model, first + i, solutions.get(i)))
        .toList();
  }

  /** In two rows, since a rare event may strike one. */
  private static boolean differs(List<List<Double>> together, List<List<Double>> alone, int k) {
    DoubleSummaryStatistics range =
        column(together, k).stream()
            .mapToDouble(x -> x)
            .filter(Double::isFinite)
            .summaryStatistics();
    double spread = Math.max(0, range.getMax() - range.getMin());
    return IntStream.range(0, alone.size())
            .filter(
                i -> {
                  double own = alone.get(i).get(k);
                  double shared = together.get(ASKED_ALONE.get(i)).get(k);
                  return Double.isFinite(own) != Double.isFinite(shared)
                      || Math.abs(own - shared) > TOLERANCE * spread + 1e-5 * Math.abs(own);
                })
            .count()
        > 1;
  }

  private static List<Double> column(List<List<Double>> rows, int k) {
    return rows.stream().map(row -> row.get(k)).toList();
  }
}
