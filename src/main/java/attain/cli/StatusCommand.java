package attain.cli;

import attain.analysis.FrontSoFar;
import attain.io.Disk;
import attain.io.InputException;
import attain.slurm.LiveJobs;
import attain.study.PlanChanges;
import attain.study.Study;
import attain.study.SuiteFolder;
import attain.text.Quantities;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = {
      "Show which runs are finished, in progress, missing, failed or damaged.",
      "FILE may also be a results folder."
    })
final class StatusCommand implements Runnable {
  @Mixin Console console = new Console();
  @Mixin StudyArguments arguments = new StudyArguments();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--front",
      paramLabel = "CSV",
      description = "Write the best solutions so far, of finished and unfinished runs.")
  @Nullable Path front;

  @Override
  public void run() {
    SuiteFolder results = arguments.preview(threads.workflow(console));
    if (front != null && !results.isSingle()) {
      throw new InputException(
          "--front needs one problem; name its folder inside the suite's results");
    }
    results.studies().values().forEach(study -> PlanChanges.of(study).forEach(console::warn));
    StatusTable.print(results, threads.count(), console.out());
    LiveJobs.describe(results.folder()).forEach(console.out()::println);
    if (front != null) {
      Study study = results.study("");
      requireNotPartOf(study, front);
      int size = FrontSoFar.write(study, front, threads.count());
      console
          .out()
          .println(
              "The front so far, as the searches scored it, is in %s: %s."
                  .formatted(front, Quantities.count(size, "solution")));
    }
  }

  private void requireNotPartOf(Study study, Path file) {
    Stream<Path> initial =
        study.manifest().entries().stream()
            .map(entry -> entry.definition().get("initial"))
            .filter(Objects::nonNull)
            .map(name -> study.resolve(name.toString()));
    boolean amongTables =
        Files.exists(study.folder())
            && Disk.isSame(study.folder(), file.toAbsolutePath().resolveSibling(""));
    if (amongTables
        || Stream.concat(Stream.of(arguments.file), initial)
            .anyMatch(each -> Files.exists(each) && Disk.isSame(each, file))) {
      throw new InputException(
          "--front " + file + ": the study's own files are there; name another place");
    }
  }
}
