package attain.analysis.policy;

import attain.analysis.policy.Front.Solution;
import attain.io.InputException;
import attain.io.Numbers;
import attain.problem.VariableCells;
import attain.problem.exhibit.DataTable;
import attain.study.Bound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The solutions of a front that meet some bounds, ranked by TOPSIS.
 *
 * @param weights one for each of the front's objectives
 * @param ranking best first and never empty; ties keep the file's order
 */
public record Choice(Front front, List<Bound> bounds, double[] weights, List<Ranked> ranking) {
  /** The columns that a ranking adds. They replace any of the same name in the front's file. */
  private static final List<String> LEADING = List.of("row", "closeness");

  /** A solution with its TOPSIS score, from 0 at the worst corner to 1 at the ideal one. */
  public record Ranked(Solution solution, double closeness) {}

  /**
   * Filters a front by the bounds, and ranks what is left.
   *
   * @param weights by objective; any other has weight 1, or 0 if the search did not optimize it
   * @throws InputException if no solution meets the bounds, or no objective has weight
   */
  public static Choice of(Front front, List<Bound> bounds, Map<String, Double> weights) {
    double[] all =
        front.objectives().stream()
            .mapToDouble(o -> weights.getOrDefault(o.name(), o.optimized() ? 1.0 : 0.0))
            .toArray();
    if (Arrays.stream(all).allMatch(weight -> weight == 0)) {
      throw new InputException("at least one objective needs a weight above 0");
    }
    List<Solution> kept = withinBounds(front, bounds);
    double[] closeness =
        Topsis.closeness(front.minimized(kept, IntStream.range(0, all.length).toArray()), all);
    return new Choice(
        front,
        bounds,
        all,
        IntStream.range(0, kept.size())
            .mapToObj(i -> new Ranked(kept.get(i), closeness[i]))
            .sorted(Comparator.comparingDouble(Ranked::closeness).reversed())
            .toList());
  }

  private static List<Solution> withinBounds(Front front, List<Bound> bounds) {
    List<Solution> kept = front.solutions();
    for (Bound bound : bounds) {
      List<Solution> earlier = kept;
      String word = bound.word();
      Optional<String> wanted =
          word == null
              ? Optional.empty()
              : VariableCells.spelled(word, words(front, front.solutions(), bound));
      kept =
          earlier.stream()
              .filter(
                  each ->
                      word == null
                          ? bound.admits(front.value(each, bound.column()))
                          : wanted.filter(front.cell(each, bound.column())::equals).isPresent())
              .toList();
      if (kept.isEmpty()) {
        throw new InputException(
            "no solution has %s; %s%s %s"
                .formatted(
                    bound,
                    earlier.size() < front.solutions().size() ? "within the earlier bounds, " : "",
                    bound.column(),
                    values(front, earlier, bound)));
      }
    }
    return kept;
  }

  private static List<String> words(Front front, List<Solution> some, Bound bound) {
    return some.stream()
        .map(each -> front.cell(each, bound.column()).toString())
        .distinct()
        .sorted()
        .toList();
  }

  private static String values(Front front, List<Solution> some, Bound bound) {
    if (bound.word() != null) {
      return "is " + StringUtils.abbreviate(String.join(", ", words(front, some, bound)), 200);
    }
    DoubleSummaryStatistics range =
        some.stream()
            .mapToDouble(solution -> front.value(solution, bound.column()))
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    return range.getCount() == 0
        ? "is blank"
        : "runs from " + Numbers.format(range.getMin()) + " to " + Numbers.format(range.getMax());
  }

  public Solution best() {
    return ranking.get(0).solution();
  }

  /** The solutions that meet the bounds, in the file's order. */
  public List<Solution> kept() {
    return ranking.stream()
        .map(Ranked::solution)
        .sorted(Comparator.comparingInt(Solution::row))
        .toList();
  }

  /** The best few, with the objectives first. The table can be read back as a front. */
  public DataTable table(int count) {
    List<String> columns = new ArrayList<>(LEADING);
    List<Integer> order = new ArrayList<>();
    front.objectiveNames().forEach(name -> order.add(front.columns().indexOf(name)));
    for (int column = 0; column < front.columns().size(); column++) {
      if (!order.contains(column) && !LEADING.contains(front.columns().get(column))) {
        order.add(column);
      }
    }
    order.forEach(column -> columns.add(front.columns().get(column)));
    List<List<Object>> rows = new ArrayList<>();
    for (Ranked ranked : ranking.subList(0, Math.min(count, ranking.size()))) {
      List<Object> row = new ArrayList<>(List.of(ranked.solution().row(), ranked.closeness()));
      order.forEach(column -> row.add(ranked.solution().cells().get(column)));
      rows.add(row);
    }
    return new DataTable(
        "ranking",
        "The ranking",
        "The solutions within the bounds, best first. Closeness is 1 at the ideal point.",
        columns,
        rows);
  }
}
