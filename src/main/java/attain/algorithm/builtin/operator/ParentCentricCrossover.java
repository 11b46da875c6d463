package attain.algorithm.builtin.operator;

import org.apache.commons.lang3.ArrayUtils;

/**
 * PCX (Deb, Anand and Joshi 2002): a child lies near one parent. As in the library, one normal
 * number serves for all the directions across that parent's.
 */
final class ParentCentricCrossover extends MultiParentCrossover {

  private final double eta;
  private final double zeta;

  ParentCentricCrossover(int variables, int parents, int children, double eta, double zeta) {
    super(variables, parents, children);
    this.eta = eta;
    this.zeta = zeta;
  }

  @Override
  public String getName() {
    return "pcx";
  }

  @Override
  void drawStep(double[] into) {
    int others = offsets.length - 1;
    ArrayUtils.swap(offsets, random.nextInt(offsets.length), others);
    add(into, 1 + zeta * normal.sample(), offsets[others]);
    directions = 0;
    extendBasis(offsets[others]);
    int along = directions;
    double distances = 0;
    for (int i = 0; i < others; i++) {
      distances += extendBasis(offsets[i]);
    }
    double across = eta * normal.sample() * distances / others;
    for (int i = along; i < directions; i++) {
      add(into, across, basis[i]);
    }
  }
}
