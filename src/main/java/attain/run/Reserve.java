package attain.run;

import attain.algorithm.Candidate;
import attain.problem.Encoding;
import attain.problem.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The feasible solutions of a run, as far as a bound on memory allows, for {@link Refill}. */
final class Reserve {
  private static final int MAX_SOLUTIONS = 4_000;
  private static final int MIN_SOLUTIONS = 200;
  private static final int MAX_NUMBERS = 200_000;

  private final int capacity;
  private final List<Candidate> kept = new ArrayList<>();

  Reserve(Signature signature) {
    capacity = capacity(signature);
  }

  static int capacity(Signature signature) {
    return Math.max(
        MIN_SOLUTIONS,
        Math.min(MAX_SOLUTIONS, MAX_NUMBERS / Encoding.width(signature.variables())));
  }

  /**
   * Once it is full, every second one leaves, so that the latest and best are kept most densely.
   */
  void offer(Candidate feasible) {
    if (kept.size() == capacity) {
      List<Candidate> half =
          IntStream.range(0, capacity / 2).mapToObj(i -> kept.get(2 * i)).toList();
      kept.clear();
      kept.addAll(half);
    }
    kept.add(feasible);
  }

  List<Candidate> members() {
    return kept;
  }
}
