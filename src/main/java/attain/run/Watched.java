package attain.run;

import attain.problem.Batch;
import attain.problem.Evaluator;
import attain.problem.NumberedEvaluator;

/** An evaluator that shows each numbered evaluation to a watcher once it is made. */
final class Watched extends NumberedEvaluator {
  /** Takes what {@link Evaluator#evaluate} has filled in, and keeps none of the arrays. */
  @FunctionalInterface
  interface Watcher {
    void see(long number, double[] variables, double[] objectives, double[] violations);
  }

  private final Evaluator evaluator;
  private final Watcher watcher;

  Watched(Evaluator evaluator, Watcher watcher) {
    this.evaluator = evaluator;
    this.watcher = watcher;
  }

  @Override
  public void evaluate(long number, double[] variables, double[] objectives, double[] violations) {
    evaluator.evaluate(number, variables, objectives, violations);
    watcher.see(number, variables, objectives, violations);
  }

  @Override
  public void expect(Batch batch) {
    batch.announceTo(evaluator);
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
