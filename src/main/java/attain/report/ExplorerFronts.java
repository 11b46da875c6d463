package attain.report;

import attain.analysis.scoring.Thinning;
import attain.problem.Landmark;
import attain.problem.Variable;
import attain.problem.VariableCells;
import attain.report.data.Tables;
import attain.report.data.Words;
import attain.report.findings.Caveats;
import attain.study.Entry;
import attain.study.Solution;
import attain.study.VerifiedSolution.Standing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fronts that the page lets a reader brush. A front that has its variables is not rounded, so
 * that a download can be evaluated again.
 *
 * @param notes what a download must carry
 */
record ExplorerFronts(List<Scale> objectives, List<Front> fronts, String notes) {
  /** Keeps one front's data near a megabyte. */
  private static final int MAX_CELLS = 50_000;

  /** Keeps brushing quick. */
  private static final int MAX_ROWS = 4_000;

  private static final MathContext WITHOUT_VARIABLES = new MathContext(7);

  private static final List<String> RUN = List.of("algorithm", "sample", "seed");

  record Scale(String title, boolean maximized) {}

  /**
   * One front.
   *
   * @param columns the objectives, the run that found the solution, and its variables if they fit
   * @param omissions what was left out to keep the page small; empty if nothing
   */
  record Front(
      String name,
      List<String> columns,
      List<List<@Nullable Object>> rows,
      List<Landmark> landmarks,
      String omissions) {}

  static ExplorerFronts of(Tables tables) {
    return new ExplorerFronts(
        tables.objectives().stream()
            .map(
                objective -> new Scale(tables.titles().objective(objective), objective.maximized()))
            .toList(),
        Stream.of(
                front(tables, "Overall front", "reference.csv", tables.reference(), false),
                front(
                    tables,
                    "Overall front, re-evaluated",
                    "verified.csv",
                    tables.reevaluated(Standing.OVERALL_FRONT::equals),
                    true),
                front(tables, "Each algorithm's front", "fronts.csv", tables.fronts(), false))
            .filter(front -> !front.rows().isEmpty())
            .toList(),
        String.join(" ", Caveats.forEveryOutput(tables)));
  }

  private static Front front(
      Tables tables, String name, String file, List<Solution> all, boolean verified) {
    List<String> columns = new ArrayList<>(tables.manifest().objectiveNames());
    columns.addAll(RUN);
    List<Solution> kept = Thinning.of(all, Math.min(MAX_ROWS, MAX_CELLS / columns.size()));
    Map<String, List<Variable>> own =
        tables.manifest().entries().stream()
            .collect(Collectors.toMap(Entry::label, Entry::variables));
    List<String> variables =
        tables.labels().stream()
            .map(own::get)
            .flatMap(List::stream)
            .map(Variable::name)
            .distinct()
            .toList();
    // A published copy of a study may have dropped them.
    boolean stored =
        all.stream()
            .allMatch(
                s ->
                    s.variables().length > 0
                        || own.getOrDefault(s.algorithm(), List.of()).isEmpty());
    int width = all.stream().mapToInt(s -> s.variables().length).max().orElse(0);
    boolean withVariables =
        stored
            && (long) kept.size() * (columns.size() + Math.max(width, variables.size()))
                <= MAX_CELLS;
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Solution solution : kept) {
      List<@Nullable Object> row =
          new ArrayList<>(
              DoubleStream.of(solution.objectives())
                  .map(value -> withVariables ? value : shortened(value))
                  .boxed()
                  .toList());
      row.addAll(List.of(solution.algorithm(), solution.sample(), solution.seed()));
      if (withVariables) {
        Map<String, Object> cells =
            VariableCells.of(
                own.getOrDefault(solution.algorithm(), List.of()), solution.variables());
        variables.forEach(variable -> row.add(cells.get(variable)));
      }
      rows.add(row);
    }
    if (withVariables) {
      columns.addAll(variables);
    }
    List<String> omissions = new ArrayList<>();
    if (kept.size() < all.size()) {
      omissions.add("Shown are " + Words.outOf(kept.size(), all.size(), "solution") + ".");
    }
    if (stored && !withVariables) {
      omissions.add("Their variables are left out.");
    }
    if (!omissions.isEmpty()) {
      omissions.add(
          "The results folder has the whole front in "
              + tables.terms().linkPrefix()
              + file
              + ", for \"attain choose\".");
    }
    return new Front(name, columns, rows, tables.landmarks(verified), String.join(" ", omissions));
  }

  private static double shortened(double value) {
    return new BigDecimal(value).round(WITHOUT_VARIABLES).doubleValue();
  }
}
