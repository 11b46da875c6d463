package attain.cli;

import attain.analysis.policy.FrontFile;
import attain.analysis.policy.SolutionTable;
import attain.analysis.table.FrontTable;
import attain.analysis.table.FrontTables;
import attain.analysis.table.Results;
import attain.analysis.table.Summary;
import attain.design.ExperimentFile;
import attain.exchange.Constraints;
import attain.exchange.formats.OwnFiles;
import attain.io.Disk;
import attain.io.InputException;
import attain.io.Names;
import attain.io.Table;
import attain.problem.ConstraintRule;
import attain.problem.Objective;
import attain.problem.Problem;
import attain.problem.ProblemSpec;
import attain.problem.Problems;
import attain.problem.Signature;
import attain.problem.Variable;
import attain.study.Entry;
import attain.study.Manifest;
import attain.study.ManifestFile;
import attain.study.Study;
import attain.study.View;
import attain.workflow.CurrentModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name some solutions and the problem that they solve. */
final class FrontArguments {
  private static final String REFERENCE = "reference.csv";

  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description = "A results folder or a file in one, an experiment file, or a problem's name.")
  String source = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The solutions (default: the study's front.csv).")
  @Nullable Path file;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "One of the problem's settings.")
  List<String> assignments = new ArrayList<>();

  @Mixin FormatOption format = new FormatOption();
  @Mixin ViewOption view = new ViewOption();

  /** A file of solutions, with what is needed to read and to simulate them. */
  sealed interface Solutions {
    String name();

    Path file();

    List<Objective> objectives();

    List<String> notes();

    FrontFile reader();

    /**
     * Whether another problem would give the file's columns the same meaning, and the same notes.
     */
    default boolean isReadAlike(Problem other) {
      return false;
    }

    /** The problem whose variables a row of the file holds. */
    Problem problem(Table table, Table.Row row);
  }

  /** The solutions as a table, whatever the format of their file. */
  Table read(Solutions solutions, Console console) {
    SolutionTable read =
        SolutionTable.read(solutions.file(), format.name(), solutions.reader().columns());
    read.notes().forEach(console::note);
    return read.table();
  }

  Solutions resolve() {
    Path path = Path.of(source);
    boolean isFair =
        Files.isDirectory(path) && OwnFiles.isFairFolder(path) && !ManifestFile.existsIn(path);
    if (view.view != null
        && (file != null
            || (Files.isRegularFile(path) && !namesExperiment())
            || (isFair && view.view != View.FAIR))) {
      throw new InputException(
          "--view picks one of a study's two fronts, and "
              + Objects.requireNonNullElse(file, path)
              + " names the solutions already");
    }
    if (isFair) {
      return ofStudy(path.resolve("..").normalize(), View.FAIR, file);
    }
    if (Files.isRegularFile(path)
        && !namesExperiment()
        && (path.getNameCount() > 1 || Names.match(source, Problems.names()).isEmpty())) {
      Path results =
          OwnFiles.resultsFolder(path)
              .filter(folder -> file == null)
              .orElseThrow(this::problemMissing);
      return ofStudy(
          results,
          OwnFiles.isFairFolder(path.toAbsolutePath().resolve("..")) ? View.FAIR : View.CLASSIC,
          path);
    }
    if (file == null
        && source.matches("(?i).*\\.(csv|tsv|txt|set|pf|dat|json|gz)")
        && !Files.isDirectory(path)) {
      throw InputException.in(path, "no such file");
    }
    Optional<Path> results = results();
    if (results.isEmpty()) {
      ProblemSpec spec = problemArguments().resolve();
      if (file == null) {
        throw new InputException("give a file of solutions after the problem's name");
      }
      return new OfProblem(spec.name(), file, spec.create());
    }
    return ofStudy(results.get(), view.view, file);
  }

  ProblemArguments problemArguments() {
    ProblemArguments problem = new ProblemArguments();
    problem.problem = source;
    problem.assignments = assignments;
    return problem;
  }

  private InputException problemMissing() {
    return InputException.in(
        Path.of(source),
        "a file of solutions does not say what problem they solve; put the problem's name, its experiment file or its results folder before it");
  }

  private Solutions ofStudy(Path results, @Nullable View chosen, @Nullable Path solutions) {
    if (!assignments.isEmpty()) {
      throw new InputException(
          "--set cannot change a study; give the experiment file or the problem's name, then a file of solutions");
    }
    Study study = Study.open(results);
    List<String> changes = changes(study);
    List<String> notes = new ArrayList<>(changes);

    notes.addAll(study.manifest().notes());
    Optional<Path> front = new FrontTable(study).file(FrontTable.FRONT);
    Path named =
        solutions != null
            ? solutions
            : chosen != null
                ? referenceIn(chosen.folder(study.folder()))
                : front.filter(any -> study.isAnalysed()).orElseGet(() -> withoutFront(study));
    if (front.filter(own -> Disk.isSame(own, named)).isPresent() && study.isAnalysed()) {
      Optional.ofNullable(Results.read(study).summary().front())
          .ifPresent(made -> notes.addAll(made.notes()));
    } else if (OwnFiles.isFairFolder(named.toAbsolutePath().resolve(".."))
        && Results.exist(study, View.FAIR)) {
      Optional.ofNullable(Results.read(study, View.FAIR).summary().fair())
          .ifPresent(fair -> notes.addAll(fair.notes()));
    }
    return new OfStudy(
        named,
        study,
        changes.isEmpty() ? study.problem().map(Constraints::of).orElse(Map.of()) : Map.of(),
        notes.stream().distinct().toList());
  }

  /** A note if the problem that the runs solved is no longer the one that its files describe. */
  private List<String> changes(Study study) {
    Manifest.Source stored = study.manifest().source();
    if (stored == null) {
      return List.of();
    }
    Optional<String> lost = new CurrentModel(study, null, line -> {}).whyRunsAreOfAnother();
    if (namesExperiment()
        && (lost.isPresent()
            || !Objects.requireNonNull(
                    ExperimentFile.read(Path.of(source))
                        .experiment()
                        .plan(study.folder())
                        .study()
                        .manifest()
                        .source())
                .problem()
                .fingerprint()
                .equals(stored.problem().fingerprint()))) {
      throw new InputException(
          lost.orElse("the problem in " + source + " has changed since the runs")
              + ". Use 'attain run', or name "
              + study.folder()
              + " in place of the file to see the results as they were");
    }
    return lost.stream()
        .map(
            why ->
                "These solutions and their values may be out of date ("
                    + why
                    + "). Run the study again to renew them.")
        .toList();
  }

  private boolean namesExperiment() {
    return source.toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  /** Tables of an earlier format have no front.csv, and give the values that owe least to luck. */
  private static Path withoutFront(Study study) {
    Summary summary = Results.read(study).summary();
    ViewOption.requireFront(study, summary);
    return Results.exist(study, View.FAIR)
        ? referenceIn(View.FAIR.folder(study.folder()))
        : Disk.plainOrGzipped(study.folder(), FrontTables.VERIFIED)
            .filter(any -> summary.verified() != null)
            .orElseGet(() -> referenceIn(study.folder()));
  }

  private static Path referenceIn(Path results) {
    return Disk.plainOrGzipped(results, REFERENCE)
        .orElseThrow(
            () ->
                InputException.in(
                    results,
                    Files.exists(results.resolve(ManifestFile.ANALYSIS_SUMMARY))
                        ? "has no " + REFERENCE + ", as when no run found a feasible solution"
                        : "has no " + REFERENCE + " yet; run 'attain analyze'"));
  }

  /**
   * An experiment file stands for its results, unless solutions are given to go with its problem.
   */
  private Optional<Path> results() {
    Path path = Path.of(source);
    if (namesExperiment()) {
      return file == null
          ? Optional.of(Path.of("results", ExperimentFile.read(path).name()))
          : Optional.empty();
    }
    boolean isPath = path.getNameCount() > 1 || Files.exists(path.resolve("manifest.json"));
    return isPath ? Optional.of(path) : Optional.empty();
  }

  private record OfProblem(String name, Path file, Problem problem) implements Solutions {
    @Override
    public List<Objective> objectives() {
      return problem.signature().objectives();
    }

    @Override
    public List<String> notes() {
      return problem.notes();
    }

    @Override
    public FrontFile reader() {
      Signature signature = problem.signature();
      return new FrontFile(signature.variables(), objectives(), Constraints.of(problem));
    }

    @Override
    public Problem problem(Table table, Table.Row row) {
      return problem;
    }

    @Override
    public boolean isReadAlike(Problem other) {
      return other.signature().equals(problem.signature())
          && other.notes().equals(notes())
          && Constraints.of(other).equals(Constraints.of(problem));
    }
  }

  /** A study may compare formulations, so a row's algorithm says which one it belongs to. */
  private record OfStudy(
      Path file, Study study, Map<String, ConstraintRule> constraints, List<String> notes)
      implements Solutions {
    @Override
    public String name() {
      return study.manifest().name();
    }

    @Override
    public List<Objective> objectives() {
      return study.manifest().objectives();
    }

    @Override
    public FrontFile reader() {
      Map<String, Variable> byName = new LinkedHashMap<>();
      study.manifest().entries().stream()
          .flatMap(entry -> entry.variables().stream())
          .forEach(each -> byName.putIfAbsent(each.name(), each));
      return new FrontFile(List.copyOf(byName.values()), objectives(), constraints);
    }

    @Override
    public Problem problem(Table table, Table.Row row) {
      OptionalInt column = table.findColumn("algorithm");
      Optional<Entry> entry =
          study.manifest().entries().stream()
              .filter(
                  each -> column.isPresent() && each.label().equals(row.text(column.getAsInt())))
              .findFirst();
      return entry
          .flatMap(study::problem)
          .or(study::problem)
          .orElseThrow(
              () ->
                  InputException.in(
                      study.folder(),
                      "has only imported runs; give the problem's name, then " + file));
    }
  }
}
