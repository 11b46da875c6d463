package attain.cli;

import attain.bench.Guard;
import attain.bench.OtherVersion;
import attain.bench.Outcome;
import attain.bench.PairedTiming;
import attain.bench.SpeedComparison;
import attain.bench.Stopwatch;
import attain.io.Given;
import attain.io.InputException;
import attain.io.Leftovers;
import attain.io.OutputFiles;
import attain.problem.sfpuc.model.Vectorization;
import attain.text.Quantities;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Time the fast parts or your own model with JMH, and guard their speed.")
final class BenchCommand implements Callable<Integer> {

  @Mixin Console console = new Console();

  @Parameters(
      paramLabel = "NAME",
      description = "Only these benchmarks, or one experiment file, whose model is then timed.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--check",
      description =
          "Time briefly, and fail on a slowdown, allocation or a vector path that is off.")
  boolean check;

  @Option(
      names = "--against",
      paramLabel = "OTHER",
      description =
          "Time by turns with another build, another version of the model or a git revision, and fail if over 10%% slower.")
  @Nullable String against;

  @Option(names = "--json", paramLabel = "FILE", description = "Also write the results as JSON.")
  @Nullable Path json;

  @Override
  public Integer call() throws IOException {
    if (json != null) {
      OutputFiles.requireReplaceable(List.of(json));
    }
    Runnable callOff = Interruption.onExit(BenchCommand::sweep);
    try {
      return time();
    } finally {
      callOff.run();
    }
  }

  /** Forks and builds go first, since they write in the folders. */
  private static void sweep() {
    List<ProcessHandle> started = ProcessHandle.current().descendants().toList();
    started.forEach(ProcessHandle::destroyForcibly);
    started.forEach(each -> each.onExit().completeOnTimeout(each, 1, TimeUnit.SECONDS).join());
    Leftovers.removeBenchFolders();
  }

  private int time() throws IOException {
    Optional<Path> experiment =
        names.stream()
            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".toml"))
            .findFirst()
            .map(Path::of);
    if (experiment.isPresent() && names.size() > 1) {
      throw new InputException("name one experiment file, or else built-in benchmarks");
    }
    if (check && (against != null || experiment.isPresent())) {
      throw new InputException(
          "--check holds the built-in benchmarks to committed figures. --against is a guard by itself, and the one for a model");
    }
    Guard guard = Guard.forLanes(Vectorization.lanes());
    List<SpeedComparison> chosen =
        experiment.map(SpeedComparison::ofModel).map(List::of).orElseGet(() -> chosen(guard));
    if (against != null && chosen.stream().anyMatch(SpeedComparison::timesTheStart)) {
      throw new InputException(
          "--against warms both versions up, so it cannot time a start. Run first-run and short-study in each version instead");
    }
    Vectorization.whyOff().ifPresent(console::note);
    if (check && Vectorization.whyOff().isPresent()) {
      return Errors.FAILURE;
    }
    console.note(
        "Java " + Runtime.version() + ", " + Quantities.count(Vectorization.lanes(), "lane") + ".");
    BenchTable table = new BenchTable(console);
    List<String> complaints =
        against == null
            ? measure(chosen, guard, table)
            : compare(chosen, against, experiment, table);
    if (json != null) {
      table.writeJson(json);
    }
    complaints.forEach(complaint -> console.note("attain: " + complaint));
    return complaints.isEmpty() ? 0 : Errors.FAILURE;
  }

  /** Returns the complaints. */
  private List<String> measure(List<SpeedComparison> chosen, Guard guard, BenchTable table) {
    Stopwatch stopwatch = new Stopwatch(check);
    List<String> complaints = new ArrayList<>();
    for (SpeedComparison comparison : chosen) {
      Outcome outcome = stopwatch.measure(comparison);
      if (check) {
        outcome = guard.confirm(outcome, stopwatch::measureAgain);
        guard.complaint(outcome).ifPresent(complaints::add);
      }
      table.add(outcome, guard);
    }
    return complaints;
  }

  private List<String> compare(
      List<SpeedComparison> chosen, String name, Optional<Path> experiment, BenchTable table)
      throws IOException {
    List<String> complaints = new ArrayList<>();
    try (OtherVersion other = OtherVersion.open(name, experiment, console::note)) {
      for (SpeedComparison comparison : chosen) {
        Optional<PairedTiming> timing = PairedTiming.measure(comparison, other);
        timing.ifPresent(table::add);
        timing
            .filter(PairedTiming::hasSlowed)
            .ifPresent(
                slow ->
                    complaints.add(
                        "%s has slowed: it takes %d%% longer than in %s"
                            .formatted(slow.name(), Math.round(100 * (slow.ratio() - 1)), name)));
        if (timing.isEmpty()) {
          String lack = name + " has no benchmark " + comparison.name();
          if (names.isEmpty()) {
            console.note(lack + ".");
          } else {
            complaints.add(lack);
          }
        }
      }
    }
    if (table.isEmpty() && complaints.isEmpty()) {
      complaints.add("nothing could be compared");
    }
    return complaints;
  }

  private List<SpeedComparison> chosen(Guard guard) {
    List<SpeedComparison> all = SpeedComparison.all();
    List<String> known = all.stream().map(SpeedComparison::name).toList();
    List<String> wanted =
        names.stream().map(name -> Given.direct(name, "bench").choice("benchmark", known)).toList();
    return all.stream()
        .filter(
            each ->
                wanted.isEmpty()
                    ? (!check && against == null) || guard.committed(each).isPresent()
                    : wanted.contains(each.name()))
        .toList();
  }
}
