package attain.analysis;

import attain.analysis.front.FinalFront;
import attain.analysis.table.Results;
import attain.analysis.table.Summary;
import attain.io.Disk;
import attain.io.InputException;
import attain.pareto.Points;
import attain.problem.Problem;
import attain.run.Readings;
import attain.study.EarlyEnds;
import attain.study.FolderLock;
import attain.study.Stamp;
import attain.study.Study;
import attain.study.View;
import attain.text.Notice;
import attain.text.NoticeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Turns a study's stored runs into the tables that {@link Results} reads
 * (docs/reference/results-format.md).
 */
public final class Analysis {
  private static final String IN_FAIR_VIEW = "Fair view: ";

  /** Troubles that can end with no change in anything that a {@link Stamp} covers. */
  private static final Set<NoticeKind> MAY_PASS =
      Set.of(NoticeKind.PROBLEM_NOT_BUILT, NoticeKind.FRONTS_FAILED, NoticeKind.DAMAGED_RUNS);

  private Analysis() {}

  /**
   * Analyses whichever runs are finished, in both views, with the verification that they have. The
   * tables are the same for any number of threads.
   *
   * @param news hears of slow steps
   * @param runsDone receives how many more of the planned runs are dealt with, from any thread.
   *     Each counts once for each view.
   * @return false if the model has only now proved noisy. Nothing is then written, as its runs must
   *     be verified first.
   * @throws InputException if no run is finished, in which case no table is touched
   */
  public static boolean run(
      Study study, int threads, Consumer<String> news, LongConsumer runsDone) {
    return FolderLock.holding(study.folder(), () -> analyse(study, threads, news, runsDone));
  }

  /** Those of an analysed study. */
  public static List<Notice> warnings(Study study) {
    List<Notice> warnings = new ArrayList<>(new ReferencePool(study).notesOnOtherScales());
    Set<String> said = new HashSet<>();
    for (View view : View.values()) {
      Summary summary = Results.read(study, view).summary();
      summary.warnings().stream()
          .filter(said::add)
          .forEach(
              text ->
                  warnings.add(
                      NoticeKind.QUOTED
                          .of((view == View.FAIR ? IN_FAIR_VIEW : "") + text)
                          .minorIf(summary.minorWarnings().contains(text))));
    }
    return warnings;
  }

  /** Refuses a reference file that analysis could not read. Call it before any run starts. */
  public static void checkReference(Study study) {
    String file = study.manifest().analysis().reference();
    if (file != null) {
      ObjectiveSpace space = new ObjectiveSpace(study.manifest().objectives());
      ReferenceSet.read(study.resolve(file), study.problem(), space, Points.wrap(space.size()));
    }
  }

  private static boolean analyse(
      Study study, int threads, Consumer<String> news, LongConsumer runsDone) {
    Stamp stamp = Stamp.ofTables(study);
    Disk.remove(Readings.log(study));
    Optional<String> lost = study.whyProblemIsLost();
    Optional<Problem> problem = lost.isEmpty() ? study.problem() : Optional.empty();
    List<Notice> common = new ArrayList<>();
    lost.map(NoticeKind.PROBLEM_NOT_BUILT::of).ifPresent(common::add);
    common.addAll(Warnings.ofModel(study));
    common.addAll(ImportWarnings.about(study));
    common.addAll(EarlyEnds.warnings(study, study.runs()));
    problem.flatMap(each -> Warnings.ofNoise(study)).ifPresent(common::add);
    ViewAnalysis classic = new ViewAnalysis(study, View.CLASSIC, problem, threads);
    ViewAnalysis fair = new ViewAnalysis(study, View.FAIR, problem, threads);
    Summary ofClassic = classic.compute(common, news, runsDone);
    Summary ofFair = fair.compute(common, line -> news.accept(IN_FAIR_VIEW + line), runsDone);
    if (problem.isPresent()
        && study.independentInputs().isPresent()
        && study.manifest().analysis().verify()) {
      news.accept("Confirming the front on fresh inputs.");
    }
    FinalFront front = fair.finalFront(news);
    if (front.provedNoisy()) {
      return false;
    }
    classic.tables().add(front::write);
    // The classic summary marks the whole study as analysed, so it goes first and returns last.
    classic.tables().removeSummary();
    fair.tables().removeSummary();
    fair.tables().write(ofFair.with(front.summary()), threads);
    classic.tables().write(ofClassic.with(front.summary()), threads);
    boolean passing =
        Stream.of(classic.warnings(), fair.warnings(), front.notes())
            .flatMap(List::stream)
            .map(Notice::kind)
            .anyMatch(MAY_PASS::contains);
    Stamp made = passing ? stamp.incomplete() : stamp.withTablesOf(study);
    made.store();
    return true;
  }
}
