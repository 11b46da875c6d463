package attain.bench;

import attain.problem.Evaluator;
import attain.problem.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of a run per evaluation, with its algorithm, snapshots and storage. */
@BenchmarkMode(Mode.SingleShotTime)
public class RunBenchmark {
  private static final int SHORT = 5_000;
  private static final int WHOLE = 200_000;
  private static final int SAMPLES = 2;
  private static final int REPLAYED = 10_000;

  /** The algorithm of a whole run. */
  @State(Scope.Thread)
  public static class Chosen {
    @Param({"borg", "nsga2", "nsga3", "rvea", "moead"})
    public String algorithm = "";
  }

  /** An even share of the solutions that the algorithm's whole run evaluates. */
  @State(Scope.Thread)
  public static class Visited {
    private final List<double[]> solutions = new ArrayList<>();

    @Setup
    public void search(Chosen chosen) throws IOException {
      try (ScratchStudy study =
          new ScratchStudy(List.of(chosen.algorithm), WHOLE, "default_seeds = 1", false)) {
        study
            .specs()
            .get(0)
            .compute(
                () -> {},
                solution -> {
                  if (solution.evaluation() % (WHOLE / REPLAYED) == 0) {
                    solutions.add(solution.variables());
                  }
                },
                snapshot -> {});
      }
    }
  }

  /** One run of each of the five algorithms, short enough for the guard. */
  @Benchmark
  @OperationsPerInvocation(5 * SHORT)
  @Warmup(iterations = 2)
  @Measurement(iterations = 2)
  public void shortRuns() throws IOException {
    ScratchStudy.run(ScratchStudy.ALGORITHMS, SHORT, 1, 1);
  }

  /** One run at the length of the full study. */
  @Benchmark
  @OperationsPerInvocation(WHOLE)
  @Warmup(iterations = 1)
  @Measurement(iterations = 1)
  public void wholeRun(Chosen chosen) throws IOException {
    ScratchStudy.run(List.of(chosen.algorithm), WHOLE, 1, 1);
  }

  /** The kernel's shortcuts depend on the policy, so it is timed on those of the same run. */
  @Benchmark
  @OperationsPerInvocation(REPLAYED)
  @Warmup(iterations = 1)
  @Measurement(iterations = 5)
  public double[] kernelAlone(Visited visited) {
    Evaluator kernel = Problems.create("sfpuc", Map.of()).open(1);
    double[] objectives = new double[4];
    double[] violations = {};
    visited.solutions.forEach(policy -> kernel.evaluate(policy, objectives, violations));
    return objectives;
  }

  /** Sampled runs of that length in a new JVM, with every snapshot verified. */
  @Benchmark
  @OperationsPerInvocation(5 * SAMPLES * WHOLE)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void wholeStudy() throws IOException {
    String design = "samples = " + SAMPLES + "\nseeds = 1\ndefault_seeds = 0";
    try (ScratchStudy study = new ScratchStudy(ScratchStudy.ALGORITHMS, WHOLE, design, true)) {
      ScratchStudy.runAll(study.plan(), 1);
    }
  }
}
