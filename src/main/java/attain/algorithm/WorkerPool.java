package attain.algorithm;

import attain.problem.Batch;
import attain.problem.Evaluator;
import attain.problem.Seeds;
import attain.problem.Signature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;

/**
 * Evaluates on several threads, each of which opens, uses and closes an evaluator of its own.
 * Internal.
 *
 * <p>The workers take the evaluations strictly in turn. Giving each to whichever is free would be a
 * little quicker, but a model that keeps any state would then make the results depend on timing.
 */
public final class WorkerPool implements EvaluationQueue {
  /** How long an abandoned evaluation has to notice its interrupt. */
  private static final long NANOS_TO_STOP = 2_000_000_000L;

  private static final ThreadFactory THREADS =
      new BasicThreadFactory.Builder().namingPattern("attain-worker-%d").daemon(true).build();

  private record Result(double[] objectives, double[] violations) {}

  /** The round is when it would end if every evaluation took one round. */
  private record Issued(Future<Result> result, long round) {}

  private final Signature signature;
  private final List<Worker> workers = new ArrayList<>();
  private final Queue<Issued> issued = new ArrayDeque<>();
  private long count;
  private long round;
  private volatile boolean abandoned;

  private WorkerPool(Signature signature) {
    this.signature = signature;
  }

  /**
   * Opens an evaluator for each worker. A single worker is the caller's own thread.
   *
   * @param seed for MOEA Framework's generator on the workers' threads, in case a model uses it
   */
  public static EvaluationQueue open(
      int workers, Signature signature, long seed, Supplier<Evaluator> evaluators) {
    if (workers == 1) {
      return EvaluationQueue.serial(evaluators.get());
    }
    WorkerPool pool = new WorkerPool(signature);
    try {
      List<Future<?>> opening = new ArrayList<>();
      for (int i = 0; i < workers; i++) {
        Worker worker = pool.new Worker();
        long own = Seeds.derive(Seeds.derive(seed, "workers"), i);
        pool.workers.add(worker);
        opening.add(worker.thread.submit(() -> worker.open(own, evaluators)));
      }
      opening.forEach(WorkerPool::await);
      return pool;
    } catch (Throwable e) {
      pool.abandon();
      throw e;
    }
  }

  @Override
  public int workers() {
    return workers.size();
  }

  @Override
  public void expect(List<double[]> solutions) {
    for (int i = 0; i < Math.min(workers.size(), solutions.size()); i++) {
      Worker worker = workers.get((int) ((count + i) % workers.size()));
      Batch own = Batch.share(count + 1, solutions, i, workers.size());
      worker.thread.execute(() -> own.announceTo(Objects.requireNonNull(worker.evaluator)));
    }
  }

  @Override
  public void add(double[] variables) {
    Worker worker = workers.get((int) (count % workers.size()));
    long number = ++count;
    worker.busyUntil = Math.max(worker.busyUntil, round) + 1;
    issued.add(
        new Issued(
            worker.thread.submit(() -> worker.evaluate(number, variables)), worker.busyUntil));
  }

  @Override
  public void take(double[] objectives, double[] violations) {
    Result result = await(issued.element().result());
    round = Math.max(round, issued.remove().round());
    System.arraycopy(result.objectives(), 0, objectives, 0, objectives.length);
    System.arraycopy(result.violations(), 0, violations, 0, violations.length);
  }

  @Override
  public double occupancy() {
    return round == 0 ? 1 : (double) count / (round * workers.size());
  }

  @Override
  public void close() {
    if (!issued.isEmpty()) {
      abandon();
      return;
    }
    try {
      // Models may take a while to exit, so they all do it at once.
      workers.stream()
          .map(worker -> worker.thread.submit(worker::close))
          .toList()
          .forEach(WorkerPool::await);
    } finally {
      abandon();
    }
  }

  /** Interrupts whatever is in flight, and has each evaluator closed as soon as it is free. */
  private void abandon() {
    abandoned = true;
    issued.forEach(each -> each.result().cancel(true));
    for (Worker worker : workers) {
      var unused = worker.thread.submit(worker::closeAtOnce);
      worker.thread.shutdown();
      worker.interrupt();
    }
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + NANOS_TO_STOP;
    try {
      for (Worker worker : workers) {
        worker.thread.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw ExceptionUtils.<RuntimeException>asRuntimeException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  private final class Worker {
    final ExecutorService thread = Executors.newSingleThreadExecutor(THREADS);
    long busyUntil;
    private volatile @Nullable Thread running;
    private @Nullable Evaluator evaluator;
    private boolean failed;

    void open(long seed, Supplier<Evaluator> evaluators) {
      running = Thread.currentThread();
      if (!abandoned) {
        PRNG.setSeed(seed);
        evaluator = evaluators.get();
      }
    }

    Result evaluate(long number, double[] variables) {
      if (failed || abandoned) {
        throw new CancellationException("the run has ended");
      }
      Result result =
          new Result(
              new double[signature.objectives().size()],
              new double[signature.constraints().size()]);
      Arrays.fill(result.objectives(), Double.NaN);
      failed = true;
      Objects.requireNonNull(evaluator)
          .evaluate(number, variables, result.objectives(), result.violations());
      failed = false;
      return result;
    }

    void close() {
      Evaluator closing = evaluator;
      evaluator = null;
      if (closing != null) {
        closing.close();
      }
    }

    /** On an interrupted thread, a model's process is killed and not waited for. */
    void closeAtOnce() {
      Thread.currentThread().interrupt();
      close();
    }

    void interrupt() {
      Thread own = running;
      if (own != null) {
        own.interrupt();
      }
    }
  }
}
