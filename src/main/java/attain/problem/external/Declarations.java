package attain.problem.external;

import attain.io.Given;
import attain.problem.ConstraintRule;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Settings;
import attain.problem.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the experiment file says of a model that cannot describe itself.
 *
 * @param rules one for each constraint; empty for one that has only a name
 * @param withoutEpsilon the objectives that have only a stand-in for theirs
 */
record Declarations(
    Signature signature,
    List<DeclaredVariable> variables,
    List<Optional<ConstraintRule>> rules,
    List<String> withoutEpsilon) {
  static final String VARIABLES = "variables";
  static final String OBJECTIVES = "objectives";
  static final String CONSTRAINTS = "constraints";

  static Declarations of(Settings settings) {
    return of(
        key ->
            key.equals(CONSTRAINTS) && !settings.has(key)
                ? settings.given(VARIABLES).part(List.of())
                : settings.given(key));
  }

  /** From the values of the three keys. */
  static Declarations of(Function<String, Given> values) {
    Given variables = values.apply(VARIABLES);
    List<DeclaredVariable> declared = new ArrayList<>();
    int width = 0;
    for (Item item : Item.all(variables, VARIABLES, DeclaredVariable.KEYS)) {
      declared.add(DeclaredVariable.of(item));
      width += declared.get(declared.size() - 1).width();
      if (width > Signature.MAX_VARIABLES) {
        throw variables.invalid("there are over " + Signature.MAX_VARIABLES + " variables");
      }
    }
    List<Item> goals =
        Item.all(
            values.apply(OBJECTIVES), OBJECTIVES, List.of("name", "epsilon", "maximize", "unit"));
    List<Item> limits = constraints(values.apply(CONSTRAINTS));
    return new Declarations(
        new Signature(
            declared.stream().flatMap(each -> each.variables().stream()).toList(),
            goals.stream().map(Declarations::objective).toList(),
            limits.stream().map(item -> item.require("name").text("a constraint's name")).toList()),
        declared,
        limits.stream().map(Declarations::rule).toList(),
        goals.stream()
            .filter(item -> item.find("epsilon").isEmpty())
            .map(item -> item.require("name").text("name"))
            .toList());
  }

  /** How many numbers a solution is. */
  int width() {
    return Encoding.width(signature.variables());
  }

  /** How many numbers a model returns: its objectives, and then its constraints. */
  int valueCount() {
    return signature.objectives().size() + rules.size();
  }

  /** The constraints that have only a name. */
  List<String> unboundedConstraints() {
    return IntStream.range(0, rules.size())
        .filter(i -> rules.get(i).isEmpty())
        .mapToObj(signature.constraints()::get)
        .toList();
  }

  /** Divides a model's values. A constraint that has only a name keeps its sign. */
  void split(double[] values, double[] objectives, double[] violations) {
    System.arraycopy(values, 0, objectives, 0, objectives.length);
    for (int i = 0; i < violations.length; i++) {
      double value = values[objectives.length + i];
      violations[i] = rules.get(i).isPresent() ? rules.get(i).get().violation(value) : value;
    }
  }

  private static List<Item> constraints(Given given) {
    List<Object> tables =
        given.items().stream()
            .map(each -> each.value() instanceof Map ? each.value() : Map.of("name", each.value()))
            .toList();
    return Item.all(
        given.part(tables),
        CONSTRAINTS,
        Stream.concat(Stream.of("name"), ConstraintRule.KEYS.stream()).toList());
  }

  private static Optional<ConstraintRule> rule(Item item) {
    return ConstraintRule.KEYS.stream().anyMatch(item.fields()::containsKey)
        ? Optional.of(ConstraintRule.of(item.fields()))
        : Optional.empty();
  }

  private static Objective objective(Item item) {
    return new Objective(
        item.require("name").text("name"),
        item.flag("maximize"),
        item.find("epsilon").map(Declarations::epsilon).orElse(1.0),
        item.find("unit").map(unit -> unit.text("unit")).orElse(""),
        true);
  }

  static double epsilon(Given given) {
    double epsilon = given.number("epsilon");
    if (epsilon <= 0) {
      throw given.mustBe("epsilon", "above 0");
    }
    return epsilon;
  }
}
