package attain.problem;

/** Evaluates solutions for one run, on one thread, so it may keep buffers and a random state. */
@FunctionalInterface
public interface Evaluator extends AutoCloseable {
  /**
   * Scores one solution. A NaN or infinite result marks a failed evaluation, which the run counts
   * and survives; an exception fails the run.
   *
   * @param variables the solution, with each {@link Variable} as its {@link Variable.Kind} says;
   *     not to be changed or kept
   * @param objectives receives every objective of the signature, in its natural sign
   * @param violations receives, for each constraint, 0 if it is met, or else by how much it is not
   */
  void evaluate(double[] variables, double[] objectives, double[] violations);

  /**
   * Scores one solution of a run, and is what a run calls. Override it to draw noise from the run's
   * seed and the evaluation's number alone, so that any one evaluation can be repeated by itself.
   *
   * @param evaluation the solution's place among the run's evaluations, from 1
   * @param variables the solution, not to be changed or kept
   * @param objectives receives every objective of the signature, in its natural sign
   * @param violations receives 0 for each constraint that is met. Any other value is a violation of
   *     that size, whatever its sign
   */
  default void evaluate(
      long evaluation, double[] variables, double[] objectives, double[] violations) {
    evaluate(variables, objectives, violations);
  }

  /** Releases whatever the run held, such as a child process. */
  @Override
  default void close() {}
}
