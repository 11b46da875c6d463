package attain.problem.sfpuc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolynomialTest {

  private final Input fund = new Input(new float[64], 0, 150);
  private final Polynomial polynomial = new Polynomial();

  @Test
  void whatItAbsorbsItGivesToSixDigits() {
    Random random = new Random(1);
    int absorbed = 0;
    float[] values = new float[fund.values.length];
    for (int trial = 0; trial < 3_000; trial++) {
      fund.highest = 150 * random.nextDouble();
      double constant = Math.pow(random.nextDouble(), 3);
      polynomial.reset(fund, constant, constant);
      List<double[]> bases = new ArrayList<>();
      for (int m = 0; m < 4; m++) {
        double[] basis = {
          random.nextDouble() / 2, 2 * random.nextDouble() - 1, random.nextDouble()
        };
        if (polynomial.absorb(basis[0], basis[1], basis[2])) {
          bases.add(basis);
        }
      }
      absorbed += bases.size();
      polynomial.finish(4);
      for (int i = 0; i < values.length; i++) {
        fund.values[i] = (float) (fund.highest * i / (values.length - 1));
      }
      new ScalarPasses().evaluate(polynomial, fund.values, values, values.length);
      for (int i = 0; i < values.length; i++) {
        double exact = constant;
        for (double[] basis : bases) {
          exact +=
              basis[0] * Math.exp(-Math.pow((fund.values[i] / 150.0 - basis[1]) / basis[2], 2));
        }
        assertThat(values[i] / 4 / exact).isCloseTo(1, within(3e-6));
      }
    }
    assertThat(absorbed).isGreaterThan(6_000);
  }

  @Test
  void leavesOutASpikeAndAnInputWithNoRange() {
    fund.highest = 150;
    polynomial.reset(fund, 0.5, 0.5);
    // At the middle of the range this one is 0 in double precision, and so is its whole series.
    assertThat(polynomial.absorb(1, 0, 1e-13)).isFalse();
    assertThat(polynomial.absorb(1, 0, 1)).isTrue();

    fund.highest = 0;
    polynomial.reset(fund, 0.5, 0.5);
    assertThat(polynomial.absorb(1, 0, 1)).isFalse();
  }
}
