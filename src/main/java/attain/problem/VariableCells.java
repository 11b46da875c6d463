package attain.problem;

import attain.io.CellText;
import attain.io.Names;
import attain.io.Numbers;
import attain.io.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.StringUtils;

/** Variables as tables show them, to and from the numbers that an evaluator gets. Internal. */
public final class VariableCells {
  /** A value on its bound, or one of a list, can be printed just beside it. */
  private static final double ROUNDING = 1e-6;

  private VariableCells() {}

  /**
   * A Double for each numeric variable and a String for any other, by name and in order. It is
   * empty if there are no numbers, as in a published copy of a study.
   */
  public static Map<String, Object> of(List<Variable> variables, double[] values) {
    Map<String, Object> cells = new LinkedHashMap<>();
    int next = 0;
    for (Variable variable : values.length == 0 ? List.<Variable>of() : variables) {
      cells.put(
          variable.name(),
          variable.numeric()
              ? values[next]
              : Arrays.stream(values, next, next + variable.width())
                  .mapToObj(index -> variable.items().get((int) index))
                  .collect(Collectors.joining(" ")));
      next += variable.width();
    }
    return cells;
  }

  public static List<Object> row(List<Variable> variables, double[] values) {
    return new ArrayList<>(of(variables, values).values());
  }

  /**
   * The numbers that a cell stands for.
   *
   * @param number reads the cell as a number, and is asked only if the variable is one
   * @throws IllegalArgumentException if the variable cannot take it
   */
  public static double[] parse(Variable variable, String text, DoubleSupplier number) {
    double[] values =
        switch (variable.kind()) {
          case LINEAR, LOGARITHMIC -> inRange(variable, number.getAsDouble());
          case LISTED -> listed(variable, number.getAsDouble());
          case WORD -> indices(variable, text);
          case SWITCH ->
              text.matches("[01]([.,]0*)?")
                  ? new double[] {text.charAt(0) - '0'}
                  : indices(variable, text);
          case PERMUTATION -> indices(variable, StringUtils.split(text));
        };
    if (DoubleStream.of(values).distinct().count() != values.length
        || values.length != variable.width()
        || DoubleStream.of(values).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException(
          "%s must be %s, not %s"
              .formatted(
                  variable.name(),
                  range(variable),
                  variable.numeric()
                      ? Numbers.format(number.getAsDouble())
                      : CellText.quote(text)));
    }
    return values;
  }

  /** The same for the text of a table's cell. A fault names the row's line. */
  public static double[] read(Variable variable, Table.Row row, int column, String text) {
    try {
      return parse(variable, text, () -> row.number(column));
    } catch (IllegalArgumentException e) {
      throw row.invalid(String.valueOf(e.getMessage()));
    }
  }

  /** Whether bare numbers name items that exist, and each item of a permutation once. */
  public static boolean admit(List<Variable> variables, double[] values) {
    int next = 0;
    for (Variable each : variables) {
      if (!each.items().isEmpty()
          && Arrays.stream(values, next, next + each.width())
                  .filter(x -> (each.numeric() ? listed(each, x) : inRange(each, x)).length > 0)
                  .distinct()
                  .count()
              < each.width()) {
        return false;
      }
      next += each.width();
    }
    return true;
  }

  /** What a variable may be, such as "from 0 to 1". */
  public static String range(Variable variable) {
    String items = StringUtils.abbreviate(String.join(", ", variable.items()), 200);
    return switch (variable.kind()) {
      case LINEAR, LOGARITHMIC ->
          "%sfrom %s to %s"
              .formatted(
                  variable.integer() ? "a whole number " : "",
                  Numbers.format(variable.lower()),
                  Numbers.format(variable.upper()));
      case LISTED, WORD, SWITCH -> "one of " + items;
      case PERMUTATION -> "each of " + items + " once, with spaces between";
    };
  }

  private static double[] inRange(Variable variable, double value) {
    double slack = variable.integer() ? 0 : ROUNDING * (variable.upper() - variable.lower());
    double below = variable.kind() == Variable.Kind.LINEAR ? slack : ROUNDING * variable.lower();
    boolean fits =
        value >= variable.lower() - below
            && value <= variable.upper() + slack
            && (!variable.integer() || value == Math.rint(value));
    return fits
        ? new double[] {Math.max(variable.lower(), Math.min(variable.upper(), value))}
        : new double[0];
  }

  private static double[] listed(Variable variable, double value) {
    return variable.items().stream()
        .map(Double::valueOf)
        .min((a, b) -> Double.compare(Math.abs(a - value), Math.abs(b - value)))
        .filter(
            nearest ->
                Math.abs(nearest - value) <= (variable.integer() ? 0 : ROUNDING * Math.abs(value)))
        .stream()
        .mapToDouble(nearest -> nearest)
        .toArray();
  }

  private static double[] indices(Variable variable, String... words) {
    return Arrays.stream(words)
        .map(word -> spelled(word, variable.items()))
        .mapToDouble(item -> item.isEmpty() ? Double.NaN : variable.items().indexOf(item.get()))
        .toArray();
  }

  /** The item that a word spells: in any letter case, unless that leaves a doubt. */
  public static Optional<String> spelled(String word, List<String> items) {
    return Names.match(word, items)
        .filter(
            item ->
                item.equals(word) || items.stream().filter(word::equalsIgnoreCase).count() == 1);
  }
}
