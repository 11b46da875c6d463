package attain.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import attain.problem.process.ProgramException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineProtocolTest {
  @Test
  void integersCarryNoDecimalPoint() {
    assertThat(LineProtocol.request(List.of(3.0, -2e9, 0.1))).isEqualTo("3 -2000000000 0.1\n");
  }

  @Test
  void readsNumbersAsOtherLanguagesPrintThem() {
    double[] objectives = new double[7];
    LineProtocol.readAnswer(" 1.5D+02\t.5 2. -nan Inf NA -nan(ind)\r", 7, objectives);
    assertThat(objectives).startsWith(150, 0.5, 2);
    assertThat(objectives).endsWith(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1 2 3", "0,5 1", "1f 2", "[1] 2", "1 None"})
  void refusesAnythingElse(String line) {
    assertThatThrownBy(() -> LineProtocol.readAnswer(line, 2, new double[2]))
        .hasMessageContaining("printed '" + line + "'");
  }

  @Property(seed = "1", tries = 300)
  void everyValueSurvivesTheRoundTrip(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    double[] read = new double[1];
    LineProtocol.readAnswer(LineProtocol.request(List.of(value)), 1, read);
    // Zero loses its sign.
    assertThat(read).containsExactly(Double.isFinite(value) ? value + 0.0 : Double.NaN);
  }

  @Property(seed = "1", tries = 500)
  void damagedAnswersAreReadOrQuoted(
      @ForAll @Chars({'1', '.', 'e', 'D', '-', '+', 'n', 'a', ' '}) @StringLength(max = 6)
          String line) {
    double[] read = {1234.5};
    try {
      LineProtocol.readAnswer(line, 1, read);
      assertThat(read).doesNotContain(1234.5);
    } catch (ProgramException e) {
      assertThat(e).hasMessageContaining(line.strip());
    }
  }
}
