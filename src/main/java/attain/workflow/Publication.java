package attain.workflow;

import attain.analysis.Analysis;
import attain.analysis.suite.SuiteAnalysis;
import attain.analysis.suite.SuiteResults;
import attain.analysis.suite.SuiteTables;
import attain.analysis.table.FrontTable;
import attain.analysis.table.Results;
import attain.analysis.table.Summary;
import attain.io.InputException;
import attain.io.OutputFiles;
import attain.report.Report;
import attain.report.data.Words;
import attain.report.suite.SuiteFindings;
import attain.report.suite.SuiteReport;
import attain.study.FolderLock;
import attain.study.Freshness;
import attain.study.Json;
import attain.study.SetAside;
import attain.study.Stamp;
import attain.study.Study;
import attain.study.SuiteFolder;
import attain.study.View;
import attain.text.NoticeKind;
import attain.text.Quantities;
import attain.threads.Workers;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes each problem's tables and report, and last, for a suite, those that compare the problems.
 */
final class Publication {
  /** Each problem in hand holds its tables and figures, so this bounds the heap. */
  private static final int MAX_PROBLEMS_AT_ONCE = 4;

  private static final int MAX_NOTES_SHOWN = 5;

  private final Workflow workflow;
  private final SuiteFolder suite;
  private final int threads;
  private final Observer observer;
  private final List<String> failures;

  /** For each problem whose tables or report could not be made, why. */
  private final Map<String, String> broken = new ConcurrentHashMap<>();

  /** It adds a line to the failures for each such problem. */
  Publication(Workflow workflow, SuiteFolder suite, List<String> failures) {
    this.workflow = workflow;
    this.suite = suite;
    threads = workflow.threads();
    observer = workflow.observer();
    this.failures = failures;
  }

  void analyse() {
    keepSuiteTables();
    forEach(
        "Analysing",
        study -> suite.isSingle() || study.hasFinishedRun(),
        (label, cores, own) -> {
          suite.study(label).requireFinishedRun();
          FolderLock.holding(
              suite.study(label).folder(), () -> analysed(current(label, own), cores, own));
          if (suite.isSingle()) {
            announceFront(suite.study(label), own);
          }
        });
    if (!suite.isSingle()) {
      new SuiteFindings(compare()).omissions().forEach(observer::note);
    }
  }

  /** Tables of more runs than are stored give way only if the caller has just made the runs. */
  Path report(Path folder, boolean afterRunning) {
    Report.requireFonts();
    if (!afterRunning
        && !suite.isSingle()
        && suite.hasFinishedRun()
        && SuiteTables.outliveRuns(suite)
        && suite.studies().values().stream()
            .anyMatch(study -> !study.runs().stream().allMatch(study::isFinished))) {
      throw InputException.in(
          suite.folder(),
          "its tables are of more runs than it holds, and a report would replace them and their figures. Finish the runs, or have 'attain analyze' set the tables aside");
    }
    if (suite.isSingle()) {
      publish("", afterRunning, folder, threads, observer).forEach(observer::note);
      announceFront(suite.study(""), observer);
      return folder.resolve(SuiteReport.PAGE);
    }
    keepSuiteTables();
    forEach(
        "Analysing and drawing",
        study -> study.hasFinishedRun() || Results.exist(study, View.FAIR),
        (label, cores, own) -> {
          Study study = suite.study(label);
          if (whyAnalyse(study, afterRunning).isPresent()
              || Freshness.ofReport(SuiteFolder.of(study), folder.resolve(label)).isPresent()) {
            publish(label, afterRunning, folder.resolve(label), cores, own);
          }
        });
    SuiteResults results = compare();
    Path page = SuiteReport.write(results, folder);
    Stamp.ofReport(suite, folder).store();
    SuiteFindings findings = new SuiteFindings(results);
    writeVerdict(folder, suite.name(), findings.headlines());
    Stream.of(findings.omissions(), findings.headlines(), findings.tuning())
        .flatMap(List::stream)
        .forEach(observer::note);
    return page;
  }

  /** As {@link Freshness#ofTables}, but empty where new tables could only be poorer. */
  static Optional<String> whyAnalyse(Study study, boolean afterRunning) {
    if (study.isAnalysed()
        && (!study.hasFinishedRun() || (!afterRunning && SetAside.tablesOutliveRuns(study)))) {
      return Optional.empty();
    }
    // Nothing records what an earlier release made its tables from.
    return Freshness.ofTables(study)
        .filter(
            changes ->
                !Results.exist(study, View.FAIR)
                    || Stamp.existsFor(study)
                    || study.whyProblemIsLost().isEmpty());
  }

  /** Writes one problem's report, and returns its recommendation. */
  private List<String> publish(
      String label, boolean afterRunning, Path folder, int cores, Observer own) {
    Study planned = suite.study(label);
    if (!planned.isAnalysed()) {
      planned.requireFinishedRun();
    }
    return FolderLock.reading(
        planned.folder(),
        () -> {
          Study study =
              planned.hasFinishedRun() ? current(label, own) : Study.open(planned.folder());
          Optional<String> changes =
              planned.hasFinishedRun() ? whyAnalyse(study, afterRunning) : Optional.empty();
          if (changes.isPresent()) {
            changes
                .filter(what -> !what.isEmpty())
                .ifPresent(what -> own.note("Changed since the tables were made: " + what + "."));
            analysed(study, cores, own);
          } else if (planned.hasFinishedRun() && SetAside.tablesOutliveRuns(study)) {
            own.warn(NoticeKind.TABLES_OF_MORE_RUNS.of(study.folder()));
          } else if (planned.hasFinishedRun()) {
            Analysis.warnings(study).forEach(own::warn);
          } else if (suite.isSingle()) {
            own.warn(NoticeKind.TABLES_AS_STORED.of(study.folder()));
          }
          List<String> headlines = Report.write(study, folder, cores, own::note);
          writeVerdict(folder, study.manifest().name(), headlines);
          Stamp.ofReport(SuiteFolder.of(study), folder).store();
          return headlines;
        });
  }

  /** For programs, such as the Python package. */
  private static void writeVerdict(Path folder, String name, List<String> sentences) {
    OutputFiles.writeString(
        folder.resolve("verdict.json"),
        Json.pretty(new TreeMap<>(Map.of("name", name, "sentences", sentences))));
  }

  private Study analysed(Study stored, int cores, Observer own) {
    CurrentModel model = workflow.model(stored, null, own);
    Optional<String> lost = model.whyRunsAreOfAnother();
    Study study = lost.map(stored::withLostProblem).orElse(stored);
    if (lost.isEmpty()) {
      model.checkPool();
      if (cores > 1 && study.manifest().analysis().verify()) {
        model.prepareCopies(true);
      }
      Computation.verify(
          study, study.runs().stream().filter(study::isFinished).toList(), false, cores, own);
    }
    if (SetAside.tablesOutliveRuns(study)
        || (lost.isPresent()
            && study.isAnalysed()
            && usedTheModel(Results.read(study).summary()))) {
      own.warn(NoticeKind.SET_ASIDE.of(SetAside.keep(study)));
    }
    boolean done;
    try (Observer.Stage stage =
        own.begin("Analysing", (long) View.values().length * study.runs().size())) {
      done = Analysis.run(study, cores, own::note, stage::advance);
    }
    if (!done) {
      return analysed(stored, cores, own);
    }
    Analysis.warnings(study).forEach(own::warn);
    return study;
  }

  private static boolean usedTheModel(Summary summary) {
    return summary.verified() != null || (summary.front() != null && summary.front().confirmed());
  }

  /** Says where the front is, and what whoever quotes it should know. */
  private static void announceFront(Study study, Observer own) {
    Optional.ofNullable(Results.read(study).summary().front())
        .ifPresent(
            front ->
                own.note(
                    Stream.concat(
                            new FrontTable(study)
                                    .file(FrontTable.FRONT)
                                    .map(
                                        file ->
                                            "The front to choose from is "
                                                + file
                                                + ": "
                                                + Quantities.count(front.rows(), "solution")
                                                + ".")
                                    .stream(),
                            front.notes().stream())
                        .collect(Collectors.joining(" "))));
  }

  /** The folder's study, whose plan another process may have changed by now. */
  private Study current(String label, Observer own) {
    Study study = suite.study(label);
    Optional<Study> newer = study.replacement();
    if (newer.filter(other -> !other.hasFinishedRun()).isPresent()) {
      throw new InputException(
          "Another process has changed the plan in "
              + study.folder()
              + ", and has finished no run of it. Your finished runs are kept: try again when it has ended, and give each plan its own --results");
    }
    newer.ifPresent(other -> own.warn(NoticeKind.PLAN_REPLACED.of(study.folder())));
    return newer.orElse(study);
  }

  private void keepSuiteTables() {
    if (!suite.isSingle() && suite.hasFinishedRun() && SuiteTables.outliveRuns(suite)) {
      observer.warn(
          NoticeKind.SET_ASIDE.of(
              SetAside.files(suite.folder(), SuiteTables.files(suite.folder()))));
    }
  }

  private SuiteResults compare() {

    return SuiteAnalysis.run(suite, broken, Words::name, Math.min(threads, MAX_PROBLEMS_AT_ONCE));
  }

  private interface Step {
    void take(String label, int cores, Observer own);
  }

  /**
   * A suite's problems go side by side, since parts of each step can use only one thread. One that
   * fails does not stop the others.
   */
  private void forEach(String name, Predicate<Study> test, Step step) {
    List<String> labels =
        suite.studies().keySet().stream().filter(label -> test.test(suite.study(label))).toList();
    if (suite.isSingle() || labels.isEmpty()) {
      labels.forEach(label -> step.take(label, threads, observer));
      return;
    }
    int atOnce = Math.min(labels.size(), Math.min(threads, MAX_PROBLEMS_AT_ONCE));
    ProblemNotes notes = new ProblemNotes(Integer.MAX_VALUE);
    try (Observer.Stage stage = observer.begin(name, labels.size())) {
      Workers.forEach(
          labels,
          atOnce,
          label -> {
            try {
              step.take(label, (threads + atOnce - 1) / atOnce, line -> notes.add(label, line));
            } catch (CancellationException | UncheckedIOException e) {
              throw e;
            } catch (RuntimeException e) {
              String cause =
                  e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString();
              broken.put(label, cause);
              failures.add(label + ": " + cause);
            }
            stage.advance(1);
          });
    }
    List<String> lines = notes.lines();
    lines.stream().limit(MAX_NOTES_SHOWN).forEach(observer::note);
    if (lines.size() > MAX_NOTES_SHOWN) {
      observer.note(
          "And "
              + (lines.size() - MAX_NOTES_SHOWN)
              + " more. Each problem's page has all its warnings.");
    }
  }
}
