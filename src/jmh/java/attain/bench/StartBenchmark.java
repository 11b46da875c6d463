package attain.bench;

import attain.design.Plan;
import attain.run.RunSpec;
import attain.threads.Workers;
import attain.workflow.Diagnosis;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The time per evaluation in a new JVM, which has generated no scenario and compiled nothing. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class StartBenchmark {

  private static final int RUN = 10_000;
  private static final int SHORT = 2_000;
  private static final int SEEDS = 7;
  private static final int THREADS = 2;

  /** One run that is planned and not yet made. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Planned {
    private ScratchStudy study;
    private Plan plan;

    @Setup(Level.Iteration)
    public void plan() throws IOException {
      study = new ScratchStudy(List.of("borg"), RUN, "default_seeds = 1", false);
      plan = study.plan();
    }

    @TearDown(Level.Iteration)
    public void remove() throws IOException {
      study.close();
    }
  }

  /** The runs of {@link #shortStudy}. */
  @State(Scope.Thread)
  public static class Searches {
    private List<RunSpec> specs = List.of();

    @Setup
    public void plan() throws IOException {
      try (ScratchStudy study = ofShortRuns()) {
        specs = study.specs();
      }
    }
  }

  private static ScratchStudy ofShortRuns() throws IOException {
    return new ScratchStudy(ScratchStudy.ALGORITHMS, SHORT, "default_seeds = " + SEEDS, true);
  }

  @Benchmark
  @OperationsPerInvocation(RUN)
  public void firstRun(Planned planned) {
    ScratchStudy.runAll(planned.plan, 1);
  }

  @Benchmark
  @OperationsPerInvocation(RUN)
  @Warmup(iterations = 3)
  @Measurement(iterations = 3)
  public void laterRun(Planned planned) {
    firstRun(planned);
  }

  /** From the file to the page. */
  @Benchmark
  @OperationsPerInvocation(5 * SEEDS * SHORT)
  public Diagnosis.Outcome shortStudy() throws IOException {
    try (ScratchStudy study = ofShortRuns()) {
      return Diagnosis.of(study.file)
          .results(study.folder.resolve("results"))
          .reports(study.folder.resolve("reports"))
          .threads(THREADS)
          .run();
    }
  }

  @Benchmark
  @OperationsPerInvocation(5 * SEEDS * SHORT)
  @Warmup(iterations = 2)
  @Measurement(iterations = 3)
  public void searchesAlone(Searches searches) {
    Workers.forEach(
        searches.specs, THREADS, spec -> spec.compute(() -> {}, solution -> {}, snapshot -> {}));
  }
}
