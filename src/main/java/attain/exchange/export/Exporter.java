package attain.exchange.export;

import attain.io.CsvWriter;
import attain.io.OutputFiles;
import attain.pareto.Points;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Variable;
import attain.study.Entry;
import attain.study.PlannedRun;
import attain.study.Sample;
import attain.study.SnapshotInfo;
import attain.study.Solution;
import attain.study.StoredRun;
import attain.study.Study;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Writes a study's fronts and runs as MOEA Framework's result files. Safe on many threads. */
public final class Exporter {
  private static final String REFERENCE = "reference";
  private static final double[] NO_VARIABLES = {};

  @FunctionalInterface
  private interface Entries {
    void writeTo(ResultFileText text) throws IOException;
  }

  private final Study study;
  private final List<Objective> objectives;
  private final Path folder;
  private final boolean legacy;
  private final Map<String, String> fileNames = new HashMap<>();

  /** With {@code legacy}, files are as Borg and versions before 5 write them. */
  public Exporter(Study study, Path folder, boolean legacy) {
    this.study = study;
    this.objectives = study.manifest().objectives();
    this.folder = folder;
    this.legacy = legacy;
    // A label is any text, and some file systems ignore letter case.
    Set<String> taken = new HashSet<>(Set.of(REFERENCE));
    for (String label : study.manifest().labels()) {
      String safe = label.replaceAll("^-|[^\\w-]", "_");
      String name = safe;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = safe + "-" + copy;
      }
      fileNames.put(label, name);
    }
  }

  /** Writes the overall front, without variables, as entries may differ in them. */
  public Path reference(List<Solution> front) {
    return set(REFERENCE, List.of(), front);
  }

  /** Writes an entry's solutions from among those of all fronts. */
  public Path front(Entry entry, List<Solution> fronts) {
    return set(
        nameOf(entry),
        entry.variables(),
        fronts.stream().filter(s -> s.algorithm().equals(entry.label())).toList());
  }

  /**
   * Writes every snapshot of a finished run. Only the last has variables, as only those are stored.
   */
  public Path run(PlannedRun run) {
    StoredRun stored = study.read(run);
    String name =
        run.sample() == 0
            ? "default/seed-" + run.seed()
            : "sampled/seed-" + run.seed() + "_sample-" + run.sample();
    double[] signs = objectives.stream().mapToDouble(Objective::sign).toArray();
    List<SnapshotInfo> snapshots = stored.snapshots();
    return write(
        folder.resolve(nameOf(run.entry())).resolve(name + ".runtime"),
        run.entry().variables(),
        text -> {
          for (int i = 0; i < snapshots.size(); i++) {
            boolean last = i == snapshots.size() - 1;
            Points natural =
                Points.wrap(signs.length, last ? stored.finalFront() : stored.front(i))
                    .times(signs);
            text.properties(snapshots.get(i).label(), snapshots.get(i).state());
            for (int point = 0; point < natural.size(); point++) {
              text.solution(last ? stored.variables(point) : NO_VARIABLES, natural.row(point));
            }
            text.endEntry();
          }
        });
  }

  /** Writes the table of an entry's sampled parameters, a row for each sample. */
  public Path parameters(Entry entry) {
    Path file = folder.resolve(nameOf(entry)).resolve("parameters.csv");
    List<Sample> sampled = entry.samples().stream().filter(sample -> sample.number() > 0).toList();
    // An imported parameter that is a word varies too, though it has no range.
    Stream<String> varying =
        sampled.get(0).parameters().keySet().stream()
            .filter(
                name ->
                    sampled.stream().map(sample -> sample.parameters().get(name)).distinct().count()
                        > 1);
    List<String> names =
        Stream.concat(entry.ranges().keySet().stream(), varying).distinct().toList();
    CsvWriter.writeOutput(
        file,
        names,
        csv ->
            sampled.forEach(
                sample -> csv.row(names.stream().map(sample.parameters()::get).toList())));
    return file;
  }

  private Path set(String name, List<Variable> variables, List<Solution> front) {
    return write(
        folder.resolve(name + ".set"),
        variables,
        text -> {
          if (front.isEmpty()) {
            text.markEmpty();
          }
          for (Solution solution : front) {
            text.solution(
                variables.isEmpty() ? NO_VARIABLES : solution.variables(), solution.objectives());
          }
          text.endEntry();
        });
  }

  private Path write(Path file, List<Variable> variables, Entries entries) {
    OutputFiles.write(
        file,
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
          entries.writeTo(new ResultFileText(out, Encoding.stored(variables), objectives, legacy));
          out.flush();
        });
    return file;
  }

  private String nameOf(Entry entry) {
    return Objects.requireNonNull(fileNames.get(entry.label()));
  }
}
