package attain.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Scores smoothed over one or two inputs, by local linear regression with a bell-shaped kernel.
 * Leave-one-out cross-validation chooses the kernel's widths, and any cliffs, which it does not
 * reach across (docs/reference/figures.md).
 */
public final class Trend {
  /** Fewer cannot tell a trend from noise. */
  public static final int MIN_SAMPLES = 10;

  /** Cross-validation takes time with the square of its samples. */
  private static final int MAX_VALIDATED = 250;

  /** As shares of an input's span. Under the first, the input plays no part. */
  private static final double[] WIDTHS =
      DoubleStream.concat(
              DoubleStream.of(Double.POSITIVE_INFINITY),
              DoubleStream.iterate(2, width -> 0.6 * width).limit(11))
          .toArray();

  /** In degrees of freedom. It is the best of many places, so chance helps it. */
  private static final double CLIFF_COST = 12;

  private static final int CLIFF_SIDE = 3;
  private static final int CLIFFS_TRIED = 3;

  /** A squared distance beyond any other, yet finite, in case no sample is on a point's side. */
  private static final double ACROSS_A_CLIFF = 1e6;

  private record Cliff(int input, double at) {}

  private record Kernel(double[] widths, List<Cliff> cliffs) {
    double freedom() {
      return DoubleStream.of(widths)
              .map(width -> Double.isInfinite(width) ? 1 : 2 + 0.4 / width)
              .reduce(1, (a, b) -> a * b)
          + CLIFF_COST * cliffs.size();
    }
  }

  /** Its error is raised for its freedom, as cross-validation alone often follows the noise. */
  private record Trial(Kernel kernel, double error) {}

  private final double[] least;
  private final double[] span;

  /** By sample, then by input, from 0 to 1. A single input has a second that is always 0. */
  private final double[][] points;

  private final List<double[]> scores;
  private final int[] validated;
  private final Kernel kernel;

  /**
   * Chooses the smoothing.
   *
   * @param inputs one or two, each with a value for every sample
   * @param scores the series that it must suit, likewise
   */
  public Trend(List<double[]> inputs, List<double[]> scores) {
    this.scores = scores;
    least = inputs.stream().mapToDouble(StatUtils::min).toArray();
    span = inputs.stream().mapToDouble(each -> StatUtils.max(each) - StatUtils.min(each)).toArray();
    int count = inputs.get(0).length;
    points =
        IntStream.range(0, count)
            .mapToObj(i -> scaled(inputs.stream().mapToDouble(input -> input[i]).toArray()))
            .toArray(double[][]::new);
    int kept = Math.min(count, MAX_VALIDATED);
    validated = IntStream.range(0, kept).map(i -> (int) ((long) i * count / kept)).toArray();
    kernel = inputs.size() == 1 ? withCliffs() : bestWidths(ownCliffs(inputs)).kernel();
  }

  /**
   * Those that each input has alone. Sought in the plane, one would only fence in a few failed
   * samples.
   */
  private List<Cliff> ownCliffs(List<double[]> inputs) {
    List<Cliff> cliffs = new ArrayList<>();
    for (int input = 0; input < inputs.size(); input++) {
      for (Cliff cliff : new Trend(List.of(inputs.get(input)), scores).kernel.cliffs()) {
        cliffs.add(new Cliff(input, cliff.at()));
      }
    }
    return cliffs;
  }

  /** A series smoothed, at a value of each input. Samples whose score is NaN are left out. */
  public double at(double[] series, double... position) {
    int[] known = IntStream.range(0, series.length).filter(i -> !Double.isNaN(series[i])).toArray();
    double value = sum(weights(kernel, scaled(position), known), known, series);
    // A straight line overshoots at an edge.
    return Math.max(StatUtils.min(series), Math.min(StatUtils.max(series), value));
  }

  /** The share of the scores' variance that the trend predicts, of samples that it has not seen. */
  public double explained() {
    boolean constant = scores.stream().allMatch(each -> StatUtils.min(each) == StatUtils.max(each));
    Kernel flat = new Kernel(new double[] {WIDTHS[0], WIDTHS[0]}, List.of());
    return constant ? 0 : Math.max(0, 1 - error(kernel) / error(flat));
  }

  private double[] scaled(double[] position) {
    double[] point = new double[2];
    for (int input = 0; input < position.length; input++) {
      point[input] = span[input] > 0 ? (position[input] - least[input]) / span[input] : 0;
    }
    return point;
  }

  /** Adds one at a time, for as long as that predicts better. */
  private Kernel withCliffs() {
    Trial best = bestWidths(List.of());
    while (true) {
      List<Cliff> known = best.kernel().cliffs();
      Trial next =
          steepest(known)
              .map(cliff -> bestWidths(Stream.concat(known.stream(), Stream.of(cliff)).toList()))
              .min(Comparator.comparingDouble(Trial::error))
              .orElse(best);
      if (!(next.error() < best.error())) {
        return best.kernel();
      }
      best = next;
    }
  }

  private Trial bestWidths(List<Cliff> cliffs) {
    List<Trial> trials = new ArrayList<>();
    for (double first : widths(0)) {
      for (double second : widths(1)) {
        Kernel each = new Kernel(new double[] {first, second}, cliffs);
        double cost = StrictMath.exp(each.freedom() / validated.length);
        trials.add(new Trial(each, error(each) * cost));
      }
    }
    return trials.stream().min(Comparator.comparingDouble(Trial::error)).orElseThrow();
  }

  /** None is much narrower than the gaps between samples, or between the input's values. */
  private double[] widths(int input) {
    long values = IntStream.of(validated).mapToDouble(i -> points[i][input]).distinct().count();
    double gap =
        Math.max(0.4 / (values - 1), StrictMath.pow(validated.length, -1.0 / least.length) * 0.8);
    return DoubleStream.of(WIDTHS).filter(width -> width >= gap).toArray();
  }

  /** The gaps across which the nearest few samples differ most. */
  private Stream<Cliff> steepest(List<Cliff> known) {
    int[] order =
        IntStream.of(validated)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> points[i][0]))
            .mapToInt(i -> i)
            .toArray();
    double[] x = IntStream.of(order).mapToDouble(i -> points[i][0]).toArray();
    return IntStream.rangeClosed(CLIFF_SIDE, order.length - CLIFF_SIDE)
        .filter(gap -> x[gap - 1] < x[gap])
        .filter(
            gap ->
                known.stream()
                    .noneMatch(
                        cliff ->
                            x[gap - CLIFF_SIDE] < cliff.at()
                                && cliff.at() < x[gap + CLIFF_SIDE - 1]))
        .filter(gap -> jump(order, gap) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(gap -> -jump(order, gap)))
        .limit(CLIFFS_TRIED)
        .map(gap -> new Cliff(0, (x[gap - 1] + x[gap]) / 2));
  }

  /** The squares of the steps at a gap, in those series where it is a clean one. */
  private double jump(int[] order, int gap) {
    double squares = 0;
    for (double[] series : scores) {
      double[] near =
          IntStream.range(gap - CLIFF_SIDE, gap + CLIFF_SIDE)
              .mapToDouble(i -> series[order[i]])
              .toArray();
      double[] left = Arrays.copyOf(near, CLIFF_SIDE);
      double[] right = Arrays.copyOfRange(near, CLIFF_SIDE, near.length);
      double step = Math.abs(StatUtils.mean(right) - StatUtils.mean(left));
      double clear =
          Math.max(
              StatUtils.min(right) - StatUtils.max(left),
              StatUtils.min(left) - StatUtils.max(right));
      // One or two failed samples make a large step, but no cliff.
      squares += clear > step / 2 ? step * step : 0;
    }
    return squares;
  }

  /** The squares of what is missed of each sample, when the others predict it. */
  private double error(Kernel tried) {
    double total = 0;
    int[] others = Arrays.copyOfRange(validated, 1, validated.length);
    for (int i = 0; i < validated.length; i++) {
      if (i > 0) {
        others[i - 1] = validated[i - 1];
      }
      double[] weights = weights(tried, points[validated[i]], others);
      for (double[] series : scores) {
        double miss = series[validated[i]] - sum(weights, others, series);
        total += miss * miss;
      }
    }
    return total;
  }

  private static double sum(double[] weights, int[] samples, double[] series) {
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += weights[i] * series[samples[i]];
    }
    return sum;
  }

  /** What each sample counts for in the plane that is fitted around a point, at that point. */
  private double[] weights(Kernel tried, double[] at, int[] samples) {
    double[] u = offsets(tried, at, samples, 0);
    double[] v = offsets(tried, at, samples, 1);
    double[] weights = nearness(tried, at, samples, u, v);
    double meanU = 0;
    double meanV = 0;
    for (int i = 0; i < weights.length; i++) {
      meanU += weights[i] * u[i];
      meanV += weights[i] * v[i];
    }
    double uu = ridge(tried.widths()[0], meanU);
    double vv = ridge(tried.widths()[1], meanV);
    double uv = 0;
    for (int i = 0; i < weights.length; i++) {
      uu += weights[i] * (u[i] - meanU) * (u[i] - meanU);
      vv += weights[i] * (v[i] - meanV) * (v[i] - meanV);
      uv += weights[i] * (u[i] - meanU) * (v[i] - meanV);
    }
    double alongU = (vv * meanU - uv * meanV) / (uu * vv - uv * uv);
    double alongV = (uu * meanV - uv * meanU) / (uu * vv - uv * uv);
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= 1 - alongU * (u[i] - meanU) - alongV * (v[i] - meanV);
    }
    return weights;
  }

  /** Flattens a slope that few samples would carry far. */
  private static double ridge(double width, double reach) {
    return 0.02 * (Math.min(width * width, 1.0 / 12) + reach * reach);
  }

  private double[] offsets(Kernel tried, double[] at, int[] samples, int input) {
    double[] offsets = new double[samples.length];
    for (int i = 0; i < samples.length && Double.isFinite(tried.widths()[input]); i++) {
      offsets[i] = points[samples[i]][input] - at[input];
    }
    return offsets;
  }

  /** The kernel's own weights, which sum to 1. */
  private double[] nearness(Kernel tried, double[] at, int[] samples, double[] u, double[] v) {
    double[] weights = new double[samples.length];
    for (Cliff cliff : tried.cliffs()) {
      boolean below = at[cliff.input()] < cliff.at();
      for (int i = 0; i < weights.length; i++) {
        weights[i] +=
            below == (points[samples[i]][cliff.input()] < cliff.at()) ? 0 : ACROSS_A_CLIFF;
      }
    }
    double perU = 1 / tried.widths()[0];
    double perV = 1 / tried.widths()[1];
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      // (1 + d²/16)^-8 is nearly Gaussian, much quicker, and never 0.
      double root = 1 + (weights[i] + u[i] * perU * u[i] * perU + v[i] * perV * v[i] * perV) / 16;
      double fourth = root * root * root * root;
      weights[i] = 1 / (fourth * fourth);
      total += weights[i];
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }
}
