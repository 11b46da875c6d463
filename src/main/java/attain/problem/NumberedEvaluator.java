package attain.problem;

import java.util.Arrays;

/**
 * An evaluator that needs each evaluation's number, and counts for a caller that gives none.
 * Internal.
 */
public abstract class NumberedEvaluator implements Evaluator {
  private long unnumbered;

  /** For subclasses. */
  protected NumberedEvaluator() {}

  @Override
  public final void evaluate(double[] variables, double[] objectives, double[] violations) {
    evaluate(++unnumbered, variables, objectives, violations);
    Arrays.setAll(violations, i -> Math.abs(violations[i]));
  }

  /** Hears which evaluations come next. One that wraps another must pass that on. */
  public void expect(Batch batch) {}

  @Override
  public abstract void evaluate(
      long evaluation, double[] variables, double[] objectives, double[] violations);
}
