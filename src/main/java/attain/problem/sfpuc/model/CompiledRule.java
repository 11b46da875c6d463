package attain.problem.sfpuc.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * One decision of a policy in the kernel's form: its raw value, which is a constant plus the
 * weighted basis functions before any clipping, times a scale. It leaves out the basis functions
 * that no input can bring near enough to change a single-precision result.
 */
final class CompiledRule {
  private static final double LOG2_E = 1.4426950408889634;
  private static final double SQRT_LOG2_E = Math.sqrt(LOG2_E);

  /** Half the spacing of floats, relative to their size. */
  private static final double ROUNDING = 0x1p-25;

  /** A float cannot resolve the slopes of a narrower basis function, only its peak. */
  private static final double SPIKE_RADIUS = 1e-8;

  private final Passes passes;
  private final Input[] inputs;
  private final float[][] values;
  private final double scale;
  private final Basis[] bases;
  private final Polynomial polynomial = new Polynomial();
  private final float[] constants = new float[Tile.CAPACITY];
  private final float[] distances;
  private final float[] sums;
  private int count;
  private double lowest;
  private double highest;

  CompiledRule(Passes passes, Tile tile, int maxBases, double scale, Input... inputs) {
    this.passes = passes;
    distances = tile.distances;
    sums = tile.raw;
    this.inputs = inputs;
    values = Arrays.stream(inputs).map(input -> input.values).toArray(float[][]::new);
    this.scale = scale;
    bases = new Basis[maxBases];
    Arrays.setAll(bases, m -> new Basis(inputs.length));
  }

  /**
   * Compiles one of a policy's decisions, in place of the last one.
   *
   * @param significant the smallest raw value that has to keep all its digits
   */
  void compile(Policy policy, double constant, double[] weights, double significant) {
    count = 0;
    lowest = constant;
    highest = constant;
    polynomial.reset(inputs[0], constant, Math.max(significant, constant));
    for (int m = 0; m < weights.length; m++) {
      double[] centre = policy.centres[m];
      double[] radius = policy.radii[m];
      double peak = weights[m] * FastMath.exp(-nearest(centre, radius));
      if (peak > ROUNDING * significant) {
        if (inputs.length > 1 || !polynomial.absorb(weights[m], centre[0], radius[0])) {
          fold(bases[count++], centre, radius, weights[m]);
        }
        highest += peak;
        lowest += weights[m] * FastMath.exp(-farthest(centre, radius));
      }
    }
    if (highest - lowest <= ROUNDING * significant) {
      dropBases();
    } else {
      polynomial.finish(scale);
      Arrays.fill(constants, polynomial.coefficients[0]);
    }
  }

  /** The least squared distance from a centre that the inputs can have. */
  private double nearest(double[] centre, double[] radius) {
    double sum = 0;
    for (int j = 0; j < inputs.length; j++) {
      double gap = inputs[j].nearestTo(centre[j]) / radius[j];
      sum += gap * gap;
    }
    return Math.min(sum, Passes.MAX_DISTANCE);
  }

  /** The greatest squared distance, or one at which the basis function is as good as 0. */
  private double farthest(double[] centre, double[] radius) {
    double sum = 0;
    for (int j = 0; j < inputs.length; j++) {
      double gap = inputs[j].farthestFrom(centre[j]) / radius[j];
      sum += gap * gap;
    }
    return Math.min(sum, Passes.MAX_DISTANCE);
  }

  private void fold(Basis basis, double[] centre, double[] radius, double weight) {
    basis.offset = (float) (-LOG2_E * FastMath.log(scale * weight));
    for (int j = 0; j < inputs.length; j++) {
      Input input = inputs[j];
      double gain = SQRT_LOG2_E / (input.unit * radius[j]);
      // A power of two makes the shift exact, so that an input at the centre does hit the spike.
      basis.gain[j] =
          (float) (radius[j] < SPIKE_RADIUS ? Math.scalb(1.0, Math.getExponent(gain)) : gain);
      basis.shift[j] = (float) (-basis.gain[j] * (input.origin + input.unit * centre[j]));
    }
  }

  /** A bound on the raw value, before scaling. */
  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  /** Keeps only the lower bound, for a decision that comes out the same anywhere in the bounds. */
  void dropBases() {
    count = 0;
    polynomial.degree = 0;
    highest = lowest;
    Arrays.fill(constants, (float) (scale * lowest));
  }

  boolean isConstant() {
    return count == 0 && polynomial.degree == 0;
  }

  /** The scaled raw value for each realization, if it {@link #isConstant}. */
  float[] constants() {
    return constants;
  }

  /** The scaled raw value for each realization, in an array that the next decision reuses. */
  float[] apply(int size) {
    float[] terms = constants;
    if (polynomial.degree > 0) {
      passes.evaluate(polynomial, values[0], sums, size);
      terms = sums;
    }
    for (int m = 0; m < count; m++, terms = sums) {
      passes.measure(bases[m], values, distances, size);
      passes.addPowers(distances, terms, sums, size);
    }
    return terms;
  }
}
