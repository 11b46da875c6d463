package attain.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The two ways in which every study is scored (docs/reference/views.md). */
public enum View {
  /** What each algorithm holds, at the values that its search saw. */
  CLASSIC,
  /** Each run's passive archive, at its values on independent inputs. */
  FAIR;

  private static final double FAIR_REFERENCE_POINT = 1.1;

  /** Where this view's files lie in a results or a reports folder. */
  public Path folder(Path base) {
    return this == CLASSIC ? base : base.resolve("fair");
  }

  public double referencePoint(AnalysisOptions options) {
    if (this == CLASSIC) {
      return options.referencePoint();
    }
    // A manifest of format 1 does not say whether the key was set.
    boolean moved = options.referencePoint() != AnalysisOptions.DEFAULTS.referencePoint();
    return Objects.requireNonNullElse(
        options.fairReferencePoint(), moved ? options.referencePoint() : FAIR_REFERENCE_POINT);
  }

  public List<RankedIndicator> rankedBy(AnalysisOptions options) {
    return this == CLASSIC
        ? List.of(RankedIndicator.HYPERVOLUME)
        : Objects.requireNonNullElse(
            options.rankBy(), List.of(RankedIndicator.HYPERVOLUME, RankedIndicator.IGD_PLUS));
  }
}
