package attain.report.chart;

import attain.report.chart.Ticks.Tick;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An axis as XChart gets it: in steps of one tick. XChart's own choice of ticks follows the data if
 * those are evenly spaced, and does not end on very small ranges.
 */
final class XChartAxis {
  /** Up to this many decades, the ticks of a logarithmic axis double. */
  private static final double MAX_DOUBLING_DECADES = 2;

  /** In steps. */
  private static final double TOLERANCE = 1e-6;

  private final Scale scale;
  private final List<Tick> ticks;
  private final double step;
  private final Map<Double, String> unseenLabels = new HashMap<>();

  /** The ticks are those that a plot of our own would have. */
  XChartAxis(Axis axis, List<Tick> usual) {
    scale = axis.scale();
    ticks =
        (scale.logarithmic() && scale.high() - scale.low() <= MAX_DOUBLING_DECADES
                ? doubling(scale)
                : usual)
            .stream().sorted(Comparator.comparingDouble(Tick::fraction)).toList();
    step = ticks.size() < 2 ? 1 : ticks.get(1).fraction() - ticks.get(0).fraction();
  }

  private static List<Tick> doubling(Scale scale) {
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(scale.low() + 0.1));
    return Stream.iterate(decade, value -> value.add(value))
        .map(value -> new Tick(scale.fraction(value.doubleValue()), Ticks.text(value)))
        .dropWhile(tick -> tick.fraction() < 0)
        .takeWhile(tick -> tick.fraction() <= 1)
        .toList();
  }

  /** XChart needs evenly spaced ticks from end to end, each with a label of its own. */
  boolean isRegular() {
    return !ticks.isEmpty()
        && ofFraction(0) > -1 + TOLERANCE
        && ofFraction(1) < ticks.size() - TOLERANCE
        && labels().stream().filter(label -> !label.isBlank()).distinct().count() == ticks.size()
        && IntStream.range(0, ticks.size())
            .allMatch(i -> Math.abs(ofFraction(ticks.get(i).fraction()) - i) < TOLERANCE);
  }

  List<String> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  /** A share of the axis's length, in steps from the first tick. */
  double ofFraction(double fraction) {
    return (fraction - ticks.get(0).fraction()) / step;
  }

  double[] steps(double[] values) {
    return Arrays.stream(values).map(value -> ofFraction(scale.fraction(value))).toArray();
  }

  /** The hint that makes XChart put a tick at each step of an axis this long. */
  int spacingHint(double length) {
    return XChartTheme.pixels(0.9 * step * length);
  }

  /** XChart also asks for labels that it does not draw. It wants them short and distinct. */
  String label(double steps) {
    int tick = (int) Math.rint(steps);
    return tick == steps && tick >= 0 && tick < ticks.size()
        ? ticks.get(tick).label()
        : unseenLabels.computeIfAbsent(
            steps, any -> Character.toString('\u0410' + unseenLabels.size()));
  }
}
