package attain.run.progress;

import attain.algorithm.Candidate;
import attain.algorithm.Snapshot;
import attain.io.AtomicFiles;
import attain.problem.Signature;
import attain.study.Json;
import attain.study.PlannedRun;
import attain.study.RunRecorder;
import attain.study.Study;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes the {@link Progress} and front of a search or a verification every few seconds, and syncs
 * its journal. A timer does it, so the run shows as alive however long one evaluation takes.
 */
public final class ProgressWriter implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 2_000;

  /** A large front is written less often, so that writing takes a small share of the time. */
  private static final int REST_PER_FRONT_WRITTEN = 100;

  private static final long MAX_REST_NANOS = 30_000_000_000L;

  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private record Stage(boolean verifying, long total, Pace pace, DoubleConsumer waiting) {}

  private final Study study;
  private final PlannedRun run;
  private final Signature signature;
  private final Supplier<List<Candidate>> front;
  private final Journal journal;
  private final AtomicLong done = new AtomicLong();
  private @Nullable Stage stage;

  private @Nullable ScheduledFuture<?> ticks;
  private List<Candidate> writtenFront = List.of();
  private long frontDueAt = System.nanoTime();
  private boolean ended;

  /** The front is asked for from another thread. */
  public ProgressWriter(
      Study study,
      PlannedRun run,
      Signature signature,
      Supplier<List<Candidate>> front,
      Journal journal) {
    this.journal = journal;
    this.study = study;
    this.run = run;
    this.signature = signature;
    this.front = front;
  }

  /**
   * Call it once, with the number of evaluations to make.
   *
   * @param waiting hears how many seconds an evaluation has lasted, if that is unusually long
   */
  public synchronized void begin(boolean verifying, long total, DoubleConsumer waiting) {
    stage = new Stage(verifying, total, new Pace(System.nanoTime()), waiting);
    ticks =
        TIMER.scheduleWithFixedDelay(
            this::tick, INTERVAL_MILLIS, INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Counts one evaluation. For the run's own thread. */
  public void advance() {
    done.setRelease(done.getPlain() + 1);
  }

  /** The run is stored, so its progress is of no more use. */
  public synchronized void finished() {
    end();
    remove();
  }

  /** An unfinished run leaves its last progress if it can go on from there. */
  @Override
  public synchronized void close() {
    if (ended) {
      return;
    }
    end();
    if (stage != null && journal.isKept()) {
      frontDueAt = System.nanoTime();
      // An interrupted thread cannot write files.
      boolean interrupted = Thread.interrupted();
      write(stage, null);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    } else {
      remove();
    }
  }

  private synchronized void tick() {
    if (!ended && stage != null) {
      journal.sync();
      write(stage, ProcessHandle.current().pid());
    }
  }

  private void write(Stage now, @Nullable Long process) {
    long count = done.get();
    OptionalDouble seconds = now.pace().secondsEach(System.nanoTime(), count - journal.replayed());
    OptionalDouble stalled = now.pace().stalledSeconds(System.nanoTime());
    if (process != null) {
      stalled.ifPresent(now.waiting());
    }
    Progress progress =
        new Progress(
            now.verifying(),
            count,
            now.total(),
            seconds.isPresent()
                ? Double.valueOf(seconds.getAsDouble() * (now.total() - count))
                : null,
            stalled.isPresent() ? Double.valueOf(stalled.getAsDouble()) : null,
            journal.isKept(),
            System.currentTimeMillis(),
            Progress.THIS_MACHINE,
            process);
    try {
      writeFrontIfDue();
      AtomicFiles.writeString(Progress.file(study, run), Json.pretty(progress));
    } catch (UncheckedIOException e) {
      // News of a run is not worth the run. If the disk is full, storing it will say so.
    }
  }

  private void writeFrontIfDue() {
    long start = System.nanoTime();
    List<Candidate> members = start - frontDueAt < 0 ? writtenFront : front.get();
    if (!members.equals(writtenFront)) {
      RunRecorder recorder = RunRecorder.of(signature, false);
      recorder.accept(new Snapshot(1, 1, 0, members, Map.of()));
      AtomicFiles.write(Progress.frontFile(study, run), out -> recorder.writeTo(out, run.id()));
      writtenFront = members;
      frontDueAt =
          start + Math.min(MAX_REST_NANOS, REST_PER_FRONT_WRITTEN * (System.nanoTime() - start));
    }
  }

  private void end() {
    ended = true;
    if (ticks != null) {
      ticks.cancel(false);
    }
  }

  private void remove() {
    var unused = Progress.file(study, run).toFile().delete();
    unused = Progress.frontFile(study, run).toFile().delete();
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            new BasicThreadFactory.Builder().namingPattern("attain-progress").daemon(true).build());
    timer.setRemoveOnCancelPolicy(true);
    return timer;
  }
}
