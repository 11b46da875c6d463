package attain.exchange.importing;

import attain.exchange.SolutionSet;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Signature;
import attain.problem.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The names and the range of the variables in some final sets, if all of them have the same ones.
 */
final class VariableBounds {
  /** Null until a solution is seen, and empty once any is unusable. */
  private double @Nullable [] lowest;

  private double[] highest = {};
  private List<String> names = List.of();
  private boolean dropped;

  void enclose(SolutionSet set) {
    set.variables().forEach(values -> enclose(values, set.layout().variableNames()));
  }

  void enclose(VariableBounds other) {
    dropped |= other.dropped;
    if (other.lowest != null) {
      enclose(other.lowest, other.names);
      enclose(other.lowest.length == 0 ? other.lowest : other.highest, other.names);
    }
  }

  private void enclose(double[] values, List<String> theirNames) {
    if (lowest == null) {
      lowest = values.clone();
      highest = values.clone();
      names = theirNames;
    }
    if (values.length != lowest.length
        || !names.equals(theirNames)
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      dropped |= lowest.length > 0 || values.length > 0;
      lowest = new double[0];
    }
    for (int i = 0; i < lowest.length; i++) {
      lowest[i] = Math.min(lowest[i], values[i]);
      highest[i] = Math.max(highest[i], values[i]);
    }
  }

  /** Whether some solutions have variables, and they cannot be kept. */
  boolean dropped() {
    return dropped;
  }

  /**
   * The problem's variables if these fit them. Otherwise their own, or x1, x2 and so on, or none.
   */
  List<Variable> variables(List<Variable> problem, List<Objective> objectives) {
    double[] least = lowest == null ? new double[0] : lowest;
    boolean asProblem =
        names.isEmpty() || names.equals(problem.stream().map(Variable::name).toList());
    List<Variable> stored = Encoding.stored(problem);
    boolean fit =
        asProblem
            && least.length == stored.size()
            && IntStream.range(0, least.length)
                .allMatch(
                    i -> stored.get(i).lower() <= least[i] && highest[i] <= stored.get(i).upper());
    if (fit) {
      return problem;
    }
    List<Variable> own = asProblem ? List.of() : named(least, names::get);
    if (!asProblem && !suit(own, objectives)) {
      // One such as seed is a column of the result tables.
      own = named(least, i -> "x_" + names.get(i));
    }
    return suit(own, objectives) ? own : named(least, i -> "x" + (i + 1));
  }

  private List<Variable> named(double[] least, IntFunction<String> name) {
    return IntStream.range(0, least.length)
        .mapToObj(
            i ->
                Variable.real(
                    name.apply(i),
                    Math.min(least[i], Math.nextDown(Double.MAX_VALUE)),
                    Math.max(highest[i], Math.min(Double.MAX_VALUE, Math.nextUp(least[i])))))
        .toList();
  }

  /** Whether the result tables could tell these names from each other and from their own. */
  private static boolean suit(List<Variable> variables, List<Objective> objectives) {
    try {
      return !new Signature(variables, objectives, List.of()).variables().isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
