package attain.problem.external;

import attain.problem.ModelObserver;
import java.util.List;
import java.util.Map;

/** The user's code in another process, for the length of a run. */
interface Model extends AutoCloseable {
  /** Starts a model. */
  @FunctionalInterface
  interface Starter {
    Model start(long runSeed, ModelObserver observer);
  }

  /**
   * Scores one solution.
   *
   * @param seed this evaluation's own
   * @param values receives the objectives and then the constraints, as the model gives them
   * @throws attain.problem.process.ProgramException if the model fails
   */
  void evaluate(int seed, double[] variables, double[] values);

  /** The same, and returns whatever else the model gave, by name. */
  default Map<String, Object> evaluateFully(int seed, double[] variables, double[] values) {
    evaluate(seed, variables, values);
    return Map.of();
  }

  /** Scores a batch under one seed, and gives each solution's values in turn. */
  default double[] evaluateAll(int seed, List<double[]> solutions) {
    throw new UnsupportedOperationException("this model is not vectorized");
  }

  /** Whether it can still answer after a failure. */
  default boolean survivedFailure() {
    return false;
  }

  @Override
  void close();
}
