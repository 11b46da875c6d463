package attain.algorithm.builtin.operator;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** SPX (Tsutsui, Yamamura and Higuchi 1999): uniform in the parents' simplex, once expanded. */
final class SimplexCrossover extends MultiParentCrossover {

  private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random);
  private final double expansion;

  SimplexCrossover(int variables, int parents, int children, double expansion) {
    super(variables, parents, children);
    this.expansion = expansion;
  }

  @Override
  public String getName() {
    return "spx";
  }

  /** Exponential numbers, as shares of their sum, are uniform weights. */
  @Override
  void drawStep(double[] into) {
    double total = 0;
    for (double[] offset : offsets) {
      double weight = exponential.sample();
      total += weight;
      add(into, weight, offset);
    }
    for (int j = 0; j < into.length; j++) {
      into[j] *= expansion / total;
    }
  }
}
