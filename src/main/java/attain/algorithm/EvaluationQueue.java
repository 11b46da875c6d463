package attain.algorithm;

import attain.problem.Batch;
import attain.problem.Evaluator;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Evaluates solutions, and gives the results in the order of issue, however long each takes. For
 * one thread. Internal.
 */
public interface EvaluationQueue extends AutoCloseable {
  /** How many solutions it evaluates at a time. */
  int workers();

  /** Whether solutions are evaluated sooner if several are issued before a result is taken. */
  default boolean gainsFromSeveral() {
    return workers() > 1;
  }

  /** Tells the evaluators of the solutions that will be added next. */
  default void expect(List<double[]> solutions) {}

  /** Issues the next evaluation, of which the first is number 1. The array must not change. */
  void add(double[] variables);

  /** Waits for the oldest evaluation that is not yet taken, and throws whatever that threw. */
  void take(double[] objectives, double[] violations);

  /** The share of the workers' time that was used, had all evaluations taken equally long. */
  default double occupancy() {
    return 1;
  }

  /** Closes the evaluators, and abandons whatever is not yet taken. */
  @Override
  void close();

  /** Evaluates each solution on the caller's thread, when it is taken. */
  static EvaluationQueue serial(Evaluator evaluator) {
    return new EvaluationQueue() {
      private final Queue<double[]> waiting = new ArrayDeque<>();
      private long taken;

      @Override
      public int workers() {
        return 1;
      }

      @Override
      public void expect(List<double[]> solutions) {
        Batch.share(taken + waiting.size() + 1, solutions, 0, 1).announceTo(evaluator);
      }

      @Override
      public void add(double[] variables) {
        waiting.add(variables);
      }

      @Override
      public void take(double[] objectives, double[] violations) {
        evaluator.evaluate(++taken, waiting.remove(), objectives, violations);
      }

      @Override
      public void close() {
        evaluator.close();
      }
    };
  }
}
