package attain.problem.sfpuc.model;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * The sum of the smooth basis functions of one bounded input x, as a polynomial in t = gain x +
 * shift, which runs from -1 to 1. All of it takes about as long as one basis function would.
 */
final class Polynomial {
  private static final int MAX_TERMS = 40;

  /** Terms that cancel lose digits, so a basis function's may add up to this many results. */
  private static final double MAX_CANCELLATION = 16;

  /** The coefficients of the Chebyshev polynomials, each of which stays within -1 and 1. */
  private static final double[][] CHEBYSHEV = new double[MAX_TERMS][];

  static {
    Arrays.setAll(CHEBYSHEV, n -> PolynomialsUtils.createChebyshevPolynomial(n).getCoefficients());
  }

  final float[] coefficients = new float[MAX_TERMS];
  int degree;
  float gain;
  float shift;

  private final double[] sum = new double[MAX_TERMS];
  private final double[] series = new double[MAX_TERMS];
  private double middle;
  private double halfWidth;
  private double significant;

  /**
   * Starts again from a constant.
   *
   * @param smallestSignificant the smallest result that has to keep all its digits
   */
  void reset(Input input, double constant, double smallestSignificant) {
    significant = smallestSignificant;
    middle = input.scaled((input.lowest + input.highest) / 2);
    halfWidth = input.scaled(input.highest) - middle;
    gain = (float) (2 / (input.highest - input.lowest));
    shift = (float) (-1 - gain * input.lowest);
    Arrays.fill(sum, 0);
    sum[0] = constant;
    degree = 0;
  }

  /** Adds a basis function's Taylor series, unless it is too long or would lose digits. */
  boolean absorb(double weight, double centre, double radius) {
    if (!Float.isFinite(gain)) {
      return false;
    }
    double distance = (middle - centre) / radius;
    double reach = halfWidth / radius;
    double ofLast = -2 * distance * reach;
    double ofBeforeLast = -2 * reach * reach;
    series[0] = weight * FastMath.exp(-distance * distance);
    series[1] = ofLast * series[0];
    double size = series[0] + Math.abs(series[1]);
    // From this term on, each is at most half of the larger of the two before it.
    double falling = 2 * (Math.abs(ofLast) - ofBeforeLast);
    for (int k = 2; k < MAX_TERMS && size <= MAX_CANCELLATION * significant; k++) {
      series[k] = (ofLast * series[k - 1] + ofBeforeLast * series[k - 2]) * (1.0 / k);
      size += Math.abs(series[k]);
      if (k >= falling && Math.abs(series[k]) + Math.abs(series[k - 1]) <= tolerance() / 16) {
        for (int i = 0; i <= k; i++) {
          sum[i] += series[i];
        }
        degree = Math.max(degree, k);
        return true;
      }
    }
    return false;
  }

  /** Lowers the degree by Chebyshev's economization, as far as a float cannot tell, and scales. */
  void finish(double scale) {
    for (double spare = tolerance(); degree > 0; degree--) {
      double[] chebyshev = CHEBYSHEV[degree];
      double multiple = sum[degree] / chebyshev[degree];
      spare -= Math.abs(multiple);
      if (spare < 0) {
        break;
      }
      for (int k = degree - 2; k >= 0; k -= 2) {
        sum[k] -= multiple * chebyshev[k];
      }
    }
    for (int k = 0; k <= degree; k++) {
      coefficients[k] = (float) (scale * sum[k]);
    }
  }

  private double tolerance() {
    return Math.ulp(1f) * significant;
  }
}
