package attain.run;

import attain.algorithm.EvaluationQueue;

/** Tells a meter of each result that is taken from a queue. */
record MeteredQueue(EvaluationQueue queue, Meter meter) implements EvaluationQueue {
  /**
   * What to do around the wait for each result.
   *
   * @param before may throw to abandon the run
   * @param issued hears of each solution that is added
   */
  record Meter(Runnable before, Runnable after, Runnable issued) {
    Meter(Runnable before, Runnable after) {
      this(before, after, () -> {});
    }
  }

  @Override
  public int workers() {
    return queue.workers();
  }

  @Override
  public boolean gainsFromSeveral() {
    return queue.gainsFromSeveral();
  }

  @Override
  public void add(double[] variables) {
    meter.issued().run();
    queue.add(variables);
  }

  @Override
  public void take(double[] objectives, double[] violations) {
    meter.before().run();
    queue.take(objectives, violations);
    meter.after().run();
  }

  @Override
  public double occupancy() {
    return queue.occupancy();
  }

  @Override
  public void close() {
    queue.close();
  }
}
