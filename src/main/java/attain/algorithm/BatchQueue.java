package attain.algorithm;

import java.util.ArrayList;
import java.util.List;

/**
 * Holds solutions back until a result is needed, and then issues them as one batch. So the batches
 * follow from the search alone, and never from timing. Internal.
 */
public final class BatchQueue implements EvaluationQueue {
  private static final int MAX_BATCH = 10_000;

  private final EvaluationQueue queue;
  private final List<double[]> held = new ArrayList<>();
  private int issued;

  public BatchQueue(EvaluationQueue queue) {
    this.queue = queue;
  }

  @Override
  public int workers() {
    return queue.workers();
  }

  @Override
  public boolean gainsFromSeveral() {
    return true;
  }

  @Override
  public void add(double[] variables) {
    held.add(variables);
  }

  @Override
  public void take(double[] objectives, double[] violations) {
    if (issued == 0) {
      List<double[]> batch = held.subList(0, Math.min(held.size(), MAX_BATCH));
      issued = batch.size();
      queue.expect(batch);
      batch.forEach(queue::add);
      batch.clear();
    }
    issued--;
    queue.take(objectives, violations);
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
