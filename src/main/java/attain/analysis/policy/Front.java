package attain.analysis.policy;

import attain.problem.Objective;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solutions to choose from, with everything that their file says about them.
 *
 * @param columns the names of each solution's cells, which include the objectives
 * @param notes what had to be assumed or left out in reading them
 */
public record Front(
    List<Objective> objectives,
    List<String> columns,
    List<Solution> solutions,
    List<String> notes) {

  /**
   * One row of the file.
   *
   * @param row counted from 1, without the header
   * @param objectives in their natural sign
   * @param cells a Double in the problem's own columns of numbers, NaN if blank; a String in any
   *     other
   */
  public record Solution(int row, double[] objectives, List<Object> cells) {}

  public List<String> objectiveNames() {
    return objectives.stream().map(Objective::name).toList();
  }

  /** The columns whose cells are of a type. */
  public List<String> columns(Class<?> type) {
    return columns.stream().filter(name -> type.isInstance(cell(solutions.get(0), name))).toList();
  }

  /** A solution's value in a numeric column. */
  double value(Solution solution, String column) {
    return (Double) cell(solution, column);
  }

  Object cell(Solution solution, String column) {
    return solution.cells().get(columns.indexOf(column));
  }

  /** The positions of the objectives that the search optimized. */
  int[] optimized() {
    return IntStream.range(0, objectives.size())
        .filter(k -> objectives.get(k).optimized())
        .toArray();
  }

  /** Some objectives of some solutions, turned so that less is better. */
  List<double[]> minimized(List<Solution> some, int[] group) {
    return some.stream()
        .map(
            solution ->
                IntStream.of(group)
                    .mapToDouble(k -> objectives.get(k).sign() * solution.objectives()[k])
                    .toArray())
        .toList();
  }
}
