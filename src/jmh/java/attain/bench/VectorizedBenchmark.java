package attain.bench;

import attain.design.ExperimentFile;
import attain.design.Plan;
import attain.io.Leftovers;
import attain.problem.process.ModelBenchmark;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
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

/**
 * A run of NSGA-II on the same NumPy function, ZDT1 in 30 variables, per evaluation: attain's with
 * its archive, snapshots and storage, and pymoo's. Each starts a Python.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OperationsPerInvocation(VectorizedBenchmark.EVALUATIONS)
@Measurement(iterations = 2)
public class VectorizedBenchmark {
  static final int EVALUATIONS = 100_000;

  private static final String MODEL =
      """
      import numpy as np

      def zdt1(x):
          g = 1 + 9 * x[:, 1:].mean(axis=1)
          return np.column_stack([x[:, 0], g - np.sqrt(x[:, 0] * g)])
      """;

  private static final String EXPERIMENT =
      """
      evaluations = %s
      seeds = 1
      [problem]
      name = "python"
      python = '%s'
      function = "model:zdt1"
      vectorized = true
      variables = [{ name = "x", min = 0, max = 1, count = 30 }]
      objectives = [{ name = "f1", epsilon = 0.01 }, { name = "f2", epsilon = 0.01 }]
      [algorithms.nsga2]
      """;

  private static final String PEER =
      """
      from pymoo.algorithms.moo.nsga2 import NSGA2
      from pymoo.core.problem import Problem
      from pymoo.optimize import minimize

      class Zdt1(Problem):
          def _evaluate(self, x, out):
              out["F"] = zdt1(x)

      minimize(Zdt1(n_var=30, n_obj=2, xl=0, xu=1), NSGA2(pop_size=100), ("n_eval", %s), seed=1)
      """;

  /** The first on the PATH that has pymoo, without which the comparison is left out. */
  static Optional<String> python() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, "python3").getAbsolutePath())
        .filter(python -> ModelBenchmark.canImport(python, "pymoo"))
        .findFirst();
  }

  /** An empty results folder for each run. */
  @State(Scope.Thread)
  public static class Planned {
    final String python = python().orElseThrow();
    Path folder = Path.of("");
    Optional<Plan> plan = Optional.empty();

    @Setup(Level.Iteration)
    public void plan() throws IOException {
      folder = Leftovers.benchFolder();
      Files.writeString(folder.resolve("model.py"), MODEL);
      ExperimentFile file =
          new ExperimentFile(EXPERIMENT.formatted(EVALUATIONS, python), folder.resolve("b.toml"));
      plan = Optional.of(file.experiment().plan(folder.resolve("results")).adopt(notice -> {}));
    }

    @TearDown(Level.Iteration)
    public void delete() throws IOException {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  @Benchmark
  @Warmup(iterations = 2)
  public void attain(Planned planned) {
    ScratchStudy.runAll(planned.plan.orElseThrow(), 1);
  }

  @Benchmark
  @Warmup(iterations = 0)
  public void pymoo(Planned planned) throws IOException, InterruptedException {
    ProcessBuilder peer =
        new ProcessBuilder(planned.python, "-c", MODEL + PEER.formatted(EVALUATIONS)).inheritIO();
    peer.environment().putIfAbsent("OMP_NUM_THREADS", "1");
    if (peer.start().waitFor() != 0) {
      throw new IllegalStateException("pymoo failed");
    }
  }
}
