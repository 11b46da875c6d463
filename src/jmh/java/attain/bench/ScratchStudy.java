package attain.bench;

import attain.design.ExperimentFile;
import attain.design.Plan;
import attain.io.Leftovers;
import attain.run.RunSpec;
import attain.run.Runner;
import attain.study.PlannedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** A study of {@code sfpuc} in a temporary folder. */
final class ScratchStudy implements AutoCloseable {

  static final List<String> ALGORITHMS = List.of("borg", "nsga2", "nsga3", "rvea", "moead");

  final Path folder = Leftovers.benchFolder();
  final Path file = folder.resolve("bench.toml");

  /** The design is one or more lines of the experiment file. */
  ScratchStudy(List<String> algorithms, int evaluations, String design, boolean verify)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            "evaluations = "
                + evaluations
                + "\nsnapshot_every = "
                + Math.min(evaluations, 5_000)
                + "\n");
    text.append(design).append("\n[problem]\nname = 'sfpuc'\n");
    algorithms.forEach(algorithm -> text.append("[algorithms.").append(algorithm).append("]\n"));
    Files.writeString(file, text.append("[analysis]\nverify = ").append(verify));
  }

  /** At default parameters, and with the passive archive but without its verification. */
  static void run(List<String> algorithms, int evaluations, int seeds, int threads)
      throws IOException {
    try (ScratchStudy study =
        new ScratchStudy(algorithms, evaluations, "default_seeds = " + seeds, false)) {
      runAll(study.plan(), threads);
    }
  }

  static void runAll(Plan plan, int threads) {
    List<PlannedRun> runs = plan.study().runs();
    Runner runner = new Runner(plan.study(), false, notice -> {});
    Runner.runAll(runner.jobs(plan.specs(runs), done -> {}), threads);
    if (!runner.failures(runs).isEmpty()) {
      throw new IllegalStateException(runner.failures(runs).get(0).toString());
    }
  }

  Plan plan() {
    return ExperimentFile.read(file)
        .experiment()
        .plan(folder.resolve("results"))
        .adopt(notice -> {});
  }

  List<RunSpec> specs() {
    Plan plan = plan();
    return plan.study().runs().stream().map(plan::spec).toList();
  }

  long bytesOfRuns() {
    return FileUtils.sizeOfDirectory(folder.resolve("results/runs").toFile());
  }

  @Override
  public void close() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }
}
