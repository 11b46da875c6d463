package attain.algorithm.builtin.operator;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.util.Vector;

/**
 * A crossover that places children around its parents' centre. Each has the distribution of MOEA
 * Framework's, but takes time in proportion to the variables, and allocates only the children.
 */
abstract class MultiParentCrossover implements Variation {

  final UniformRandomProvider random = new SplitMix64(PRNG.getRandom().nextLong());
  final ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);

  /** Each parent less the centre. */
  final double[][] offsets;

  /** Unit vectors at right angles, of which {@link #directions} are in use. */
  final double[][] basis;

  int directions;

  private final int children;
  private final double[] centre;
  private final double[] step;

  MultiParentCrossover(int variables, int parents, int children) {
    this.children = children;
    offsets = new double[parents][variables];
    basis = new double[parents][variables];
    centre = new double[variables];
    step = new double[variables];
  }

  /** Is called once the offsets are known, before their children. */
  void prepare() {}

  /** Adds one child's step from the centre to an array of zeros. */
  abstract void drawStep(double[] into);

  @Override
  public final int getArity() {
    return offsets.length;
  }

  @Override
  public final Solution[] evolve(Solution[] parents) {
    findOffsets(parents);
    prepare();
    Solution[] result = new Solution[children];
    for (int c = 0; c < children; c++) {
      Arrays.fill(step, 0);
      drawStep(step);
      result[c] = parents[0].copy();
      for (int j = 0; j < step.length; j++) {
        Operators.setWithinBounds((RealVariable) result[c].getVariable(j), centre[j] + step[j]);
      }
    }
    return result;
  }

  private void findOffsets(Solution[] parents) {
    Arrays.fill(centre, 0);
    for (int i = 0; i < parents.length; i++) {
      for (int j = 0; j < centre.length; j++) {
        offsets[i][j] = ((RealVariable) parents[i].getVariable(j)).getValue();
      }
      add(centre, 1, offsets[i]);
    }
    for (int j = 0; j < centre.length; j++) {
      centre[j] /= parents.length;
    }
    for (double[] offset : offsets) {
      add(offset, -1, centre);
    }
  }

  /** Extends the basis by what is new in an offset (Gram-Schmidt), and gives its length, or 0. */
  final double extendBasis(double[] offset) {
    double[] rest = basis[directions];
    System.arraycopy(offset, 0, rest, 0, rest.length);
    for (int i = 0; i < directions; i++) {
      add(rest, -Vector.dot(rest, basis[i]), basis[i]);
    }
    if (Vector.isZero(rest)) {
      return 0;
    }
    double length = Vector.magnitude(rest);
    double inverse = 1 / length;
    for (int j = 0; j < rest.length; j++) {
      rest[j] *= inverse;
    }
    directions++;
    return length;
  }

  static void add(double[] sum, double factor, double[] vector) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * vector[j];
    }
  }
}
