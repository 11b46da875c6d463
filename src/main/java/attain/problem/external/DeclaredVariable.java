package attain.problem.external;

import attain.io.Given;
import attain.io.Numbers;
import attain.problem.Encoding;
import attain.problem.Signature;
import attain.problem.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One table of {@code variables}.
 *
 * @param variables one, or as many as its {@code count}
 * @param integer whether a function gets an integer, if it gets a number
 * @param items what a function gets in place of each index; empty if it gets the number itself
 */
record DeclaredVariable(
    String name, List<Variable> variables, boolean counted, boolean integer, List<?> items) {
  private static final String VALUES = "values";
  private static final String PERMUTATION = "permutation";
  private static final List<String> OF_A_RANGE = List.of("min", "max", "integer", "log");

  static final List<String> KEYS =
      List.of("name", "min", "max", "integer", "log", VALUES, PERMUTATION, "count");

  static DeclaredVariable of(Item table) {
    try {
      if (table.find(PERMUTATION).isPresent()) {
        table.refuseBeside(
            PERMUTATION, Stream.concat(OF_A_RANGE.stream(), Stream.of(VALUES, "count")));
        return permutation(table);
      }
      if (table.find(VALUES).isPresent()) {
        table.refuseBeside(VALUES, OF_A_RANGE.stream());
        return choice(table);
      }
      return range(table);
    } catch (IllegalArgumentException e) {
      throw table.whole().invalid(String.valueOf(e.getMessage()));
    }
  }

  private static DeclaredVariable range(Item table) {
    boolean integer = table.flag("integer");
    double lower = number(table.require("min"), "min", integer);
    double upper = number(table.require("max"), "max", integer);
    Variable.Kind kind = table.flag("log") ? Variable.Kind.LOGARITHMIC : Variable.Kind.LINEAR;
    return counted(
        table,
        integer,
        List.of(),
        name -> new Variable(name, lower, upper, integer, kind, List.of()));
  }

  private static DeclaredVariable choice(Item table) {
    Given given = table.require(VALUES);
    List<Object> values = scalars(given, VALUES);
    if (values.stream().allMatch(Number.class::isInstance)) {
      boolean integer = values.stream().allMatch(Long.class::isInstance);
      double[] numbers =
          given.items().stream().mapToDouble(each -> number(each, VALUES, integer)).toArray();
      return counted(table, integer, List.of(), name -> Variable.listed(name, numbers));
    }
    return values.size() == 2 && values.containsAll(List.of(false, true))
        ? counted(table, false, List.of(false, true), Variable::flag)
        : counted(table, false, values, name -> Variable.word(name, spelled(values)));
  }

  private static DeclaredVariable permutation(Item table) {
    Given given = table.require(PERMUTATION);
    List<?> items =
        given.value() instanceof List
            ? scalars(given, PERMUTATION)
            : LongStream.range(0, given.integer(PERMUTATION, 2, Signature.MAX_VARIABLES))
                .boxed()
                .toList();
    return counted(table, false, items, name -> Variable.permutation(name, spelled(items)));
  }

  private static DeclaredVariable counted(
      Item table, boolean integer, List<?> items, Function<String, Variable> named) {
    String name = table.require("name").text("name");
    Optional<Long> count =
        table.find("count").map(given -> given.integer("count", 1, Signature.MAX_VARIABLES));
    if (count.orElse(1L) * items.size() > 2L * Signature.MAX_VARIABLES) {
      throw new IllegalArgumentException("there are over " + Signature.MAX_VARIABLES + " words");
    }
    return new DeclaredVariable(
        name,
        count.isEmpty()
            ? List.of(named.apply(name))
            : IntStream.rangeClosed(1, count.get().intValue())
                .mapToObj(i -> named.apply(name + i))
                .toList(),
        count.isPresent(),
        integer,
        items);
  }

  /** A double would round a larger integer without a word. */
  private static double number(Given given, String key, boolean integer) {
    if (integer && given.value() instanceof Long whole && (whole > 1L << 53 || whole < -1L << 53)) {
      throw given.mustBe(key, "within 2^53 = " + (1L << 53));
    }
    return given.number(key);
  }

  private static List<Object> scalars(Given list, String key) {
    List<Object> values = list.items().stream().map(Given::value).toList();
    if (!(list.value() instanceof List)
        || !values.stream()
            .allMatch(
                each ->
                    each instanceof String
                        || each instanceof Boolean
                        || (each instanceof Number number
                            && Double.isFinite(number.doubleValue())))) {
      throw list.mustBe(key, "a list of words or of numbers");
    }
    return values;
  }

  private static List<String> spelled(List<?> values) {
    return values.stream()
        .map(each -> each instanceof Double number ? Numbers.format(number) : each.toString())
        .toList();
  }

  /** How many numbers it is to an evaluator. */
  int width() {
    return Encoding.width(variables);
  }
}
