package attain.algorithm.builtin.operator;

import org.moeaframework.util.Vector;

/**
 * UNDX (Kita, Ono and Kobayashi 1999): a normal step in the space of all parents but the last, and
 * a smaller one in as many directions as that leaves.
 *
 * <p>The library takes those at random, and not at right angles to the parents as the paper does. A
 * normal step in so many random directions has a random direction and a chi-distributed length, so
 * no basis is needed for it.
 */
final class UnimodalNormalCrossover extends MultiParentCrossover {

  private final double zeta;
  private final double eta;
  private final double[] spreads;

  UnimodalNormalCrossover(int variables, int parents, int children, double zeta, double eta) {
    super(variables, parents, children);
    this.zeta = zeta;
    this.eta = eta;
    spreads = new double[parents];
  }

  @Override
  public String getName() {
    return "undx";
  }

  @Override
  void prepare() {
    directions = 0;
    for (int i = 0; i < offsets.length - 1; i++) {
      if (extendBasis(offsets[i]) > 0) {
        spreads[directions - 1] = zeta * Vector.magnitude(offsets[i]);
      }
    }
  }

  @Override
  void drawStep(double[] into) {
    double chiSquared = 0;
    for (int j = 0; j < into.length; j++) {
      into[j] = normal.sample();
      double other = j < directions ? 0 : normal.sample();
      chiSquared += other * other;
    }
    double wanted =
        eta * Vector.magnitude(offsets[offsets.length - 1]) * Math.sqrt(chiSquared / into.length);
    double factor = wanted / Vector.magnitude(into);
    for (int j = 0; j < into.length; j++) {
      into[j] *= factor;
    }
    for (int i = 0; i < directions; i++) {
      add(into, spreads[i] * normal.sample(), basis[i]);
    }
  }
}
