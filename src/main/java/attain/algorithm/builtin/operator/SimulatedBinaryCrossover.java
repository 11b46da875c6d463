package attain.algorithm.builtin.operator;

import java.util.Random;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Settings;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.variable.RealVariable;

/**
 * Bounded SBX (Deb and Agrawal 1995), with the library's results from the same random numbers. It
 * leaves out the powers that cannot change a bit, which for parents close together is most.
 */
final class SimulatedBinaryCrossover implements Variation {
  private final double rate;
  private final double exponent;
  private final boolean swap;

  /** A ratio below this leaves no trace in 2 less its power. */
  private final double negligible;

  SimulatedBinaryCrossover(double rate, double index, boolean swap) {
    this.rate = rate;
    this.swap = swap;
    exponent = index + 1;
    negligible = Math.pow(0x1p-56, 1 / exponent);
  }

  @Override
  public String getName() {
    return "sbx";
  }

  @Override
  public int getArity() {
    return 2;
  }

  @Override
  public Solution[] evolve(Solution[] parents) {
    Solution[] children = {parents[0].copy(), parents[1].copy()};
    Random random = PRNG.getRandom();
    int count = random.nextDouble() <= rate ? children[0].getNumberOfVariables() : 0;
    for (int i = 0; i < count; i++) {
      RealVariable first = (RealVariable) children[0].getVariable(i);
      RealVariable second = (RealVariable) children[1].getVariable(i);
      if (random.nextBoolean() && Math.abs(first.getValue() - second.getValue()) > Settings.EPS) {
        cross(first, second, random.nextDouble());
      }
      if (swap && random.nextBoolean()) {
        children[0].setVariable(i, second);
        children[1].setVariable(i, first);
      }
    }
    return children;
  }

  private void cross(RealVariable first, RealVariable second, double draw) {
    double low = Math.min(first.getValue(), second.getValue());
    double high = Math.max(first.getValue(), second.getValue());
    double gap = high - low;
    double massBelow = mass(low - first.getLowerBound(), gap);
    double massAbove = mass(first.getUpperBound() - high, gap);
    double down = spread(massBelow, draw);
    double up = massAbove == massBelow ? down : spread(massAbove, draw);
    Operators.setWithinBounds(first, 0.5 * (low + high - down * gap));
    Operators.setWithinBounds(second, 0.5 * (low + high + up * gap));
  }

  /** Twice the share of the children's distribution that falls within the room to a bound. */
  private double mass(double room, double gap) {
    double ratio = 1 / (1 + 2 * room / gap);
    return ratio < negligible ? 2 : 2 - Math.pow(ratio, exponent);
  }

  private double spread(double mass, double draw) {
    return Math.pow(draw <= 1 / mass ? mass * draw : 1 / (2 - mass * draw), 1 / exponent);
  }
}
