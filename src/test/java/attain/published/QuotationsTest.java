package attain.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The check of the findings can itself fail. */
class QuotationsTest {
  @Test
  void aTrueTextPasses() {
    Quotations text =
        new Quotations("Gupta (2019) found\n0.8% in `nsga2`.\n\n| Share | 12 | 3 |")
            .says("found %.1f%%", 0.8)
            .row("Share", List.of("12", "3"), cell -> cell);

    assertThat(text.faults()).isEmpty();
  }

  @Test
  void aWrongNumberIsCaughtEvenIfItHoldsTheRightOne() {
    for (String wrong : List.of("It is 1.3 now", "It is 11.2 now", "It is 1.25 now")) {
      assertThat(new Quotations(wrong).says("1.2").faults()).containsExactly("It should say: 1.2");
    }
  }

  @Test
  void aNumberThatNothingChecksIsCaught() {
    assertThat(new Quotations("It is 1.2, or 7").says("is 1.2").faults())
        .singleElement()
        .asString()
        .startsWith("Nothing checks");
  }
}
