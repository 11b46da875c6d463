package attain.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncodingTest {
  private static final List<Variable> ALL_KINDS =
      List.of(
          Variable.logarithmic("store", 1e-9, 1e5),
          new Variable("cells", 1, 1000, true, Variable.Kind.LOGARITHMIC, List.of()),
          Variable.permutation("order", List.of("pv", "wind", "hydro")),
          Variable.listed("pipe", 45, 10, 20),
          Variable.word("tech", List.of("lead", "lfp", "flow")),
          Variable.flag("tie"),
          new Variable("n", 0, 0x1p53, true));

  private final Random random = new Random(1);

  @Test
  void theLargestKeyWinsAndKeysGoByTheItemsText() {
    double[] genes = {Math.log(250), Math.log(7.4), .2, .9, .5, 1.4, .3, .1, .8, .6, 0x1p53 - 1};
    assertThat(VariableCells.row(ALL_KINDS, new Encoding(ALL_KINDS).decode(genes)))
        .containsExactly(250.0, 7.0, "pv wind hydro", 20.0, "lfp", "true", 0x1p53 - 1);
  }

  @Test
  void anySolutionComesBackFromItsGenesAndFromItsCells() {
    Encoding encoding = new Encoding(ALL_KINDS);
    for (int i = 0; i < 2000; i++) {
      double end = i;
      double[] values = encoding.at(i < 2 ? () -> end : random::nextDouble);
      assertThat(encoding.decode(encoding.encode(values))).containsExactly(values);
      Map<String, Object> cells = VariableCells.of(ALL_KINDS, values);
      assertThat(
              ALL_KINDS.stream()
                  .map(
                      each -> {
                        Object cell = cells.get(each.name());
                        return VariableCells.parse(each, cell.toString(), () -> (Double) cell);
                      })
                  .flatMapToDouble(Arrays::stream)
                  .toArray())
          .containsExactly(values);
    }
  }

  @Test
  void randomGenesFavourNoWordNoOrderAndNoDecade() {
    Encoding encoding = new Encoding(ALL_KINDS);
    List<Map<String, Object>> drawn =
        Stream.generate(() -> VariableCells.of(ALL_KINDS, encoding.at(random::nextDouble)))
            .limit(30_000)
            .toList();
    Map.of("order", 6, "tech", 3, "tie", 2)
        .forEach(
            (name, count) ->
                assertThat(
                        drawn.stream()
                            .collect(
                                Collectors.groupingBy(row -> row.get(name), Collectors.counting()))
                            .values())
                    .hasSize(count)
                    .allSatisfy(
                        times ->
                            assertThat(times / 30_000.0).isCloseTo(1.0 / count, within(0.01))));
    assertThat(drawn.stream().filter(row -> (Double) row.get("store") < 1e-2).count() / 30_000.0)
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void wordsThatDifferOnlyInCaseMustBeSpelledExactly() {
    Variable gas = Variable.word("gas", List.of("Co", "CO", "He"));
    assertThat(VariableCells.parse(gas, "CO", () -> 0)).containsExactly(1);
    assertThat(VariableCells.parse(gas, "HE", () -> 0)).containsExactly(2);
    assertThatThrownBy(() -> VariableCells.parse(gas, "co", () -> 0))
        .hasMessage("gas must be one of Co, CO, He, not 'co'");
  }
}
