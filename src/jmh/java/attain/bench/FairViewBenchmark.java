package attain.bench;

import attain.design.Plan;
import attain.study.PlannedRun;
import attain.study.RunRecorder;
import attain.study.Study;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time per evaluation and the disk of one run of each of the five algorithms, with all that the
 * fair view adds and with none of it. An iteration ends with the first call, which is longer.
 */
@BenchmarkMode(Mode.AverageTime)
@OperationsPerInvocation(5 * FairViewBenchmark.EVALUATIONS)
@Warmup(iterations = 1, time = 1, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1, timeUnit = TimeUnit.MILLISECONDS)
public class FairViewBenchmark {
  static final int EVALUATIONS = 50_000;

  /** What JMH reports beside the time. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Stored {
    public long diskBytes;
  }

  @Benchmark
  public void both(Stored stored) throws IOException {
    try (ScratchStudy study = study(true)) {
      ScratchStudy.runAll(study.plan(), 1);
      stored.diskBytes = study.bytesOfRuns();
    }
  }

  @Benchmark
  public void classicOnly(Stored stored) throws IOException {
    try (ScratchStudy study = study(false)) {
      runWithoutArchives(study.plan());
      stored.diskBytes = study.bytesOfRuns();
    }
  }

  private static ScratchStudy study(boolean verify) throws IOException {
    return new ScratchStudy(ScratchStudy.ALGORITHMS, EVALUATIONS, "default_seeds = 1", verify);
  }

  private static void runWithoutArchives(Plan plan) {
    Study study = plan.study();
    for (PlannedRun run : study.runs()) {
      RunRecorder recorder =
          new RunRecorder(study.manifest().objectives(), run.entry().variableNames());
      plan.spec(run).compute(() -> {}, solution -> {}, recorder);
      study.store().save(run, recorder);
    }
  }
}
