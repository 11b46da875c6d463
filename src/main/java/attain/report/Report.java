package attain.report;

import attain.analysis.table.Results;
import attain.io.Disk;
import attain.io.InputException;
import attain.io.OutputFiles;
import attain.report.chart.Drawing;
import attain.report.data.Tables;
import attain.report.figures.StudyFigure;
import attain.report.findings.Findings;
import attain.report.html.Page;
import attain.report.surface.Fonts;
import attain.study.ManifestFile;
import attain.study.Study;
import attain.study.View;
import attain.text.NoticeKind;
import attain.threads.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Writes the report of an analysed study (docs/reference/figures.md). */
public final class Report {
  /** A figure of many panels takes tens of megabytes while it is drawn. */
  private static final int MAX_THREADS = 4;

  private Report() {}

  /**
   * Returns quickly if figures can be drawn. Call it before runs start.
   *
   * @throws UncheckedIOException with a message that says what to install
   */
  public static void requireFonts() {
    Fonts.require();
  }

  /** Refuses a folder with a user's own page. Call it before runs start. */
  public static void requireRoom(Path folder) {
    OutputFiles.requireReplaceable(
        List.of(folder.resolve(IndexPage.MAIN), folder.resolve(IndexPage.CLASSIC)));
  }

  /**
   * Writes every figure as PNG, SVG and PDF, and the main tables, for each view, and last {@code
   * index.html}. It reads only the manifest and the tables of the analysis.
   *
   * @param notes hears of figures that are left out because their tables are absent
   * @return the recommendation, in sentences
   * @throws attain.io.InputException if the study is not analysed, or a table is damaged
   */
  public static List<String> write(Study study, Path folder, int threads, Consumer<String> notes) {
    requireFonts();
    requireRoom(folder);
    if (ManifestFile.existsIn(folder) && !Disk.isSame(study.folder(), folder)) {
      throw InputException.in(
          folder,
          "the report's tables would replace those of the study in this folder; name another with --reports");
    }
    List<View> views =
        Results.exist(study, View.FAIR) ? List.of(View.CLASSIC, View.FAIR) : List.of(View.CLASSIC);
    int workers = Math.min(threads, MAX_THREADS);
    List<Tables> tables = Workers.map(views, workers, view -> Tables.read(study, view));
    Tables classic = tables.get(0);
    Tables main = tables.get(tables.size() - 1);
    // Both views usually lack the same tables, which is worth saying only once.
    Set<String> omissions = new LinkedHashSet<>();
    ReportTables.writeCommon(study, folder);
    if (views.size() > 1) {
      writeView(classic, Optional.of(main), folder, workers, omissions::add)
          .write(folder.resolve(IndexPage.CLASSIC));
    } else {
      OutputFiles.remove(List.of(folder.resolve(IndexPage.CLASSIC)));
    }
    writeView(
            main,
            Optional.of(classic).filter(other -> views.size() > 1),
            folder,
            workers,
            omissions::add)
        .write(folder.resolve(IndexPage.MAIN));
    omissions.forEach(notes);
    return new Findings(main).headlines();
  }

  /** Writes the figures and tables of one view, and returns its page. */
  private static Page writeView(
      Tables tables,
      Optional<Tables> otherView,
      Path reports,
      int threads,
      Consumer<String> notes) {
    Path folder = tables.view().folder(reports);
    List<StudyFigure> drawable = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (StudyFigure figure : StudyFigure.all(tables)) {
      if (!figure.applies()) {
        // One that an earlier plan left would pass for this plan's.
        Drawing.remove(folder, figure.name());
      } else if (figure.hasData()) {
        drawable.add(figure);
      } else {
        lacking.add(figure.name());
      }
    }
    List<String> omissions =
        lacking.isEmpty()
            ? List.of()
            : List.of(NoticeKind.FIGURES_LEFT_OUT.of(String.join(", ", lacking)).text());
    omissions.forEach(notes);
    List<Drawing> drawings = Workers.map(drawable, threads, StudyFigure::draw);
    Workers.forEach(drawings, threads, drawing -> drawing.write(folder));
    ReportTables.write(tables, folder);
    return IndexPage.of(tables, otherView, drawings, omissions);
  }
}
