package attain.analysis.scoring;

import attain.analysis.statistics.Bootstrap;
import attain.analysis.statistics.Estimate;
import attain.analysis.statistics.Proportions;
import attain.analysis.statistics.Quantiles;
import attain.analysis.table.Cohort;
import attain.analysis.table.Metric;
import attain.analysis.table.Score;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Effectiveness, reliability, efficiency, controllability and deterioration
 * (docs/reference/statistics.md).
 */
public final class Scorecard {
  /** With fewer, the bootstrap of a skewed mean misses far more often than it says. */
  private static final int MIN_UNITS_FOR_INTERVAL = 25;

  /**
   * The totals over the runs of one independent unit.
   *
   * @param reached how many runs were ever at or above the threshold
   * @param spent their evaluations until then, and all those of the other runs
   */
  private record Unit(
      List<Trace> runs,
      double[] outcomes,
      double[] igdPlus,
      double best,
      double mean,
      int reached,
      double spent,
      double decline) {}

  private Scorecard() {}

  /** Whether a final set is better than the median of random search, if the study has that. */
  public static Optional<Predicate<Metric>> aboveFloor(List<RunGroup> groups, List<Merit> merits) {
    return groups.stream()
        .filter(group -> group.entry().floor())
        .findFirst()
        .map(
            floor ->
                merits.stream()
                    .map(merit -> above(floor, merit))
                    .reduce(Predicate::and)
                    .orElseThrow());
  }

  private static Predicate<Metric> above(RunGroup floor, Merit merit) {
    double median = new Quantiles(merit.of(floor.traces())).median();
    return last -> merit.of(last) > median;
  }

  /** Infinite for a set with no feasible solution. */
  static double igdPlus(Metric metric) {
    return Double.isNaN(metric.igdPlus()) ? Double.POSITIVE_INFINITY : metric.igdPlus();
  }

  public static Score of(RunGroup group, double threshold, Optional<Predicate<Metric>> aboveFloor) {
    List<Unit> units = group.units().stream().map(runs -> total(runs, threshold)).toList();
    boolean sampled = group.cohort() == Cohort.SAMPLED;
    // An imported set may not say how many evaluations it took.
    boolean counted = group.traces().stream().allMatch(trace -> trace.last().evaluations() > 0);
    boolean hasHistory = group.traces().stream().noneMatch(Trace::finalOnly);
    return new Score(
        group.algorithm(),
        group.cohort(),
        sampled ? units.size() : 1,
        group.traces().size(),
        Bootstrap.percentile(units, Scorecard::best),
        Proportions.median(units.stream().map(Unit::outcomes).toList()),
        shareOfRuns(units, last -> last.relativeHypervolume() >= threshold),
        counted && hasHistory ? ratio(units, Unit::spent, Unit::reached) : Estimate.NONE,
        sampled
            ? Proportions.of(
                units.stream()
                    .map(unit -> new Proportions.Cluster(unit.mean() >= threshold ? 1 : 0, 1))
                    .toList())
            : Estimate.NONE,
        hasHistory ? ratio(units, Unit::decline, unit -> unit.outcomes().length) : Estimate.NONE,
        Proportions.median(units.stream().map(Unit::igdPlus).toList()),
        aboveFloor
            .filter(test -> !group.entry().floor())
            .map(test -> shareOfRuns(units, test))
            .orElse(Estimate.NONE));
  }

  private static Estimate shareOfRuns(List<Unit> units, Predicate<Metric> success) {
    return Proportions.of(
        units.stream()
            .map(
                unit ->
                    new Proportions.Cluster(
                        (int) unit.runs().stream().map(Trace::last).filter(success).count(),
                        unit.runs().size()))
            .toList());
  }

  private static Unit total(List<Trace> runs, double threshold) {

    int reached = 0;
    double spent = 0;
    double decline = 0;
    for (Trace run : runs) {
      Metric stop =
          run.metrics().stream()
              .filter(m -> m.relativeHypervolume() >= threshold)
              .findFirst()
              .orElse(run.last());
      double peak =
          run.metrics().stream().mapToDouble(Metric::relativeHypervolume).max().orElseThrow();

      reached += peak >= threshold ? 1 : 0;
      spent += stop.evaluations();
      decline += peak - run.outcome();
    }
    double[] outcomes = RunGroup.outcomes(runs);
    return new Unit(
        runs,
        outcomes,
        runs.stream().map(Trace::last).mapToDouble(Scorecard::igdPlus).toArray(),
        StatUtils.max(outcomes),
        StatUtils.mean(outcomes),
        reached,
        spent,
        decline);
  }

  private static double best(List<Unit> units) {
    double best = 0;
    for (Unit unit : units) {
      best = Math.max(best, unit.best());
    }
    return best;
  }

  private static Estimate ratio(
      List<Unit> units, ToDoubleFunction<Unit> above, ToDoubleFunction<Unit> below) {
    return units.size() < MIN_UNITS_FOR_INTERVAL
        ? new Estimate(sum(units, above) / sum(units, below), Double.NaN, Double.NaN)
        : Bootstrap.percentile(units, drawn -> sum(drawn, above) / sum(drawn, below));
  }

  private static double sum(List<Unit> units, ToDoubleFunction<Unit> part) {
    double sum = 0;
    for (Unit unit : units) {
      sum += part.applyAsDouble(unit);
    }
    return sum;
  }
}
