package attain.algorithm.builtin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.variable.RealVariable;

class SimulatedBinaryCrossoverTest {
  @Test
  void givesTheLibrarysChildrenAtAnyDistanceBetweenTheParents() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      Solution[] parents = {new Solution(14, 0), new Solution(14, 0)};
      for (int i = 0; i < 14; i++) {
        double value = random.nextInt(8) == 0 ? -1 : 4 * random.nextDouble() - 1;
        double near = Math.min(3, value + Math.pow(10, -i) * random.nextDouble());
        parents[i % 2].setVariable(i, new RealVariable(-1, 3).withValue(value));
        parents[1 - i % 2].setVariable(i, new RealVariable(-1, 3).withValue(near));
      }
      double index = 0.01 + 100 * random.nextDouble();
      boolean swap = random.nextBoolean();
      assertThat(children(new SimulatedBinaryCrossover(0.9, index, swap), parents, trial))
          .isDeepEqualTo(children(new SBX(0.9, index, swap, false), parents, trial));
    }
  }

  private static double[][] children(Variation crossover, Solution[] parents, long seed) {
    PRNG.setSeed(seed);
    return Stream.of(crossover.evolve(parents)).map(RealVariable::getReal).toArray(double[][]::new);
  }
}
