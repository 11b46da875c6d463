package attain.problem;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Solutions that an evaluator is about to be asked for one by one, and may evaluate together.
 * Internal.
 *
 * @param first the number of the first one's evaluation
 * @param step how far apart the numbers are, since workers take them in turn
 */
public record Batch(long first, int step, List<double[]> solutions) {
  public static final Batch NONE = new Batch(0, 1, List.of());

  /** Every so-manyth of some consecutive solutions, from the one at an offset. */
  public static Batch share(long first, List<double[]> all, int offset, int step) {
    return new Batch(
        first + offset,
        step,
        IntStream.iterate(offset, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList());
  }

  /** The place of an evaluation among them, or -1. The array must be the very same. */
  public int indexOf(long number, double[] variables) {
    long index = (number - first) / step;
    return index >= 0 && index < solutions.size() && solutions.get((int) index) == variables
        ? (int) index
        : -1;
  }

  public void announceTo(Evaluator evaluator) {
    if (evaluator instanceof NumberedEvaluator numbered) {
      numbered.expect(this);
    }
  }
}
