package attain.exchange.importing;

import attain.exchange.Columns;
import attain.exchange.Layout;
import attain.exchange.SolutionSet;
import attain.exchange.formats.Recognition;
import attain.exchange.formats.ResultFiles;
import attain.exchange.importing.ImportScan.Run;
import attain.io.InputException;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Variable;
import attain.study.Entry;
import attain.study.Fingerprints;
import attain.study.ImportedRuns;
import attain.study.Manifest;
import attain.study.PlannedRun;
import attain.study.RunStore;
import attain.study.Sample;
import attain.study.Study;
import attain.text.Quantities;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds another program's runs to a results folder, with an entry for each algorithm. */
public final class Importer {
  private static final int MAX_ALGORITHMS = 40;

  /** Where a run came from, and what it became. */
  public record Imported(
      String label,
      Path file,
      long line,
      int sample,
      int seed,
      int snapshots,
      int evaluations,
      int points) {}

  private final ImportRequest request;
  private final ResultFiles files;
  private final Columns columns;
  private final ImportScan scan;
  private final Manifest manifest;
  private final ImportedObjectives objectives;
  private final List<String> notes = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** What becomes of each run of the scan. */
  private final IdentityHashMap<Run, PlannedRun> planned = new IdentityHashMap<>();

  /**
   * Reads and checks every file, and writes nothing.
   *
   * @param study the one that the runs join; null to start a study of the given name
   * @param recognition hears what each file is taken for
   */
  public Importer(
      ImportRequest request,
      ResultFiles files,
      FileNames names,
      @Nullable Study study,
      String name,
      Recognition recognition) {
    this.request = request;
    this.files = files;
    ImportedDesign design =
        request.parameters() == null
            ? ImportedDesign.UNKNOWN
            : ImportedDesign.read(request.parameters(), notes::add);
    List<Objective> provisional =
        study == null
            ? ImportedObjectives.define(request, firstSet())
            : study.manifest().objectives();
    objectives = new ImportedObjectives(provisional, request.directions());
    objectives.check(request);
    columns =
        columnsFor(request.columns().withObjectives(provisional.size(), objectives.names()), study);
    DefaultEpsilons epsilons =
        study == null && request.epsilons().isEmpty()
            ? new DefaultEpsilons(provisional.size())
            : null;
    scan =
        new ImportScan(
            request,
            files,
            columns,
            objectives,
            study == null ? null : study.manifest().source(),
            epsilons,
            recognition);
    notes.addAll(scan.notes());
    manifest =
        study != null
            ? study.manifest()
            : ImportedRuns.emptyManifest(
                name, epsilons == null ? provisional : epsilons.applyTo(provisional));
    if (study == null) {
      notes.add(
          "Objectives: "
              + manifest.objectives().stream()
                  .map(each -> (each.maximized() ? "maximize " : "minimize ") + each.name())
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (epsilons != null) {
      notes.add(epsilons.explain(manifest.objectives()));
    }
    plan(
        names,
        design,
        Optional.ofNullable(study)
            .flatMap(Study::problem)
            .map(problem -> problem.signature().variables())
            .orElse(List.of()));
  }

  /** What is known of the columns of files that join a study, if there is one. */
  public static Columns columnsFor(Columns given, @Nullable Study study) {
    if (study == null) {
      return given;
    }
    List<String> names = study.manifest().objectiveNames();
    Columns named = given.withObjectives(names.size(), names);
    return study.problem().map(named::forProblem).orElse(named);
  }

  /** What was assumed and left out. */
  public List<String> notes() {
    return notes;
  }

  public List<Imported> runs() {
    List<Imported> runs = new ArrayList<>();
    for (Run seen : scan.runs()) {
      PlannedRun run = Objects.requireNonNull(planned.get(seen));
      runs.add(
          new Imported(
              run.algorithm(),
              seen.input().name(),
              seen.line(),
              run.sample(),
              run.seed(),
              seen.snapshots(),
              seen.evaluations(),
              seen.points()));
    }
    return runs;
  }

  /**
   * Stores the runs and then adds them to the manifest, in place of any imported under the same
   * labels.
   */
  public void into(Path folder) {
    RunStore store = new RunStore(folder);
    Deque<PlannedRun> waiting = new ArrayDeque<>(scan.runs().stream().map(planned::get).toList());
    new RunSplitter<>(
            request,
            objectives,
            manifest.source(),
            (input, name) -> {
              if (waiting.isEmpty()) {
                throw InputException.in(input.name(), "changed while it was being read");
              }
              return new ImportedRun(
                  objectives, Encoding.storedNames(waiting.element().entry().variables()));
            },
            run -> store.save(waiting.remove(), run.recorded()))
        .read(files, columns, new Recognition());
    entries.forEach(entry -> ImportedRuns.add(folder, manifest, entry));
  }

  private SolutionSet firstSet() {
    return files
        .firstWithColumns(request.columns())
        .orElseThrow(
            () ->
                InputException.in(files.inputs().get(0).name(), "there is no solution to import"));
  }

  private void plan(FileNames names, ImportedDesign design, List<Variable> problemVariables) {
    Map<String, List<Run>> byLabel = Labels.of(scan.runs(), request.label(), names, notes::add);
    if (byLabel.size() > MAX_ALGORITHMS) {
      throw new InputException(
          "the files hold "
              + Quantities.count(byLabel.size(), "algorithm")
              + " ("
              + Layout.listed(byLabel.keySet())
              + "), and the limit is "
              + MAX_ALGORITHMS
              + "; if files are the runs of one, give --label");
    }
    byLabel.forEach(
        (label, runs) -> {
          SortedMap<Integer, List<Run>> bySample = design.sort(runs, notes::add);
          Entry entry = entry(label, bySample, design, problemVariables);
          entries.add(entry);
          for (Sample sample : entry.samples()) {
            List<Run> seeds = Objects.requireNonNull(bySample.get(sample.number()));
            IntStream.range(0, seeds.size())
                .forEach(i -> planned.put(seeds.get(i), new PlannedRun(entry, sample, i + 1)));
          }
        });
  }

  private Entry entry(
      String label,
      SortedMap<Integer, List<Run>> bySample,
      ImportedDesign design,
      List<Variable> problemVariables) {
    VariableBounds bounds = new VariableBounds();
    bySample.values().forEach(runs -> runs.forEach(run -> bounds.enclose(run.variables())));
    if (bounds.dropped()) {
      notes.add(
          "The variables of '"
              + label
              + "' are left out: not every solution has the same ones, all numeric.");
    }
    List<Variable> variables = bounds.variables(problemVariables, manifest.objectives());
    List<Sample> samples = new ArrayList<>();
    // The id covers what was read, so that no two readings of a file can share run files.
    bySample.forEach(
        (number, runs) ->
            samples.add(
                new Sample(
                    number,
                    Fingerprints.of(
                        List.of(
                            label,
                            number,
                            manifest.objectives(),
                            variables,
                            runs.stream().map(Run::hash).toList())),
                    runs.size(),
                    design.parameters(number))));
    for (Entry other : manifest.entries()) {
      if (other.label().equals(label) && !other.imported()) {
        throw new InputException(
            "'" + label + "' is an algorithm of the experiment; choose another name with --label");
      }
      if (other.label().equals(label)) {
        notes.add("These runs replace those that were imported as '" + label + "' before.");
      }
    }
    try {
      return new Entry(
          label,
          Entry.IMPORTED,
          null,
          variables,
          design.ranges(),
          design.controlParameter(),
          Map.of(),
          Map.of(),
          samples);
    } catch (IllegalArgumentException e) {
      throw new InputException("--label: " + e.getMessage(), e);
    }
  }
}
