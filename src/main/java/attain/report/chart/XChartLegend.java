package attain.report.chart;

import attain.report.surface.Type;
import java.util.List;

/**
 * The legend of a chart that stands alone. XChart sets it in one row or one column.
 *
 * @param beside whether it is a column to the right, and not a row beneath
 */
record XChartLegend(List<Key> keys, boolean beside) {
  static final XChartLegend NONE = new XChartLegend(List.of(), false);
  static final double PADDING = 4;
  static final double ENTRY_HEIGHT = 7.5;

  /** No legend if neither a row nor a column fits the room that the plot and the legend share. */
  static XChartLegend fitting(List<Key> keys, double width, double height) {
    if (!keys.stream()
        .map(key -> key.style().name())
        .allMatch(name -> Type.isPlain(name, Type.NORMAL.wrap(name, width, 1)))) {
      return NONE;
    }
    if (keys.stream().mapToDouble(XChartLegend::entryWidth).sum() <= 0.95 * width) {
      return new XChartLegend(keys, false);
    }
    XChartLegend column = new XChartLegend(keys, true);
    return column.width(PADDING) <= width / 3 && keys.size() * (ENTRY_HEIGHT + PADDING) <= height
        ? column
        : NONE;
  }

  private static double entryWidth(Key key) {
    return Key.WIDTH + 2 * PADDING + Type.NORMAL.width(key.style().name());
  }

  /** What it adds to the plot's right margin. XChart leaves twice its padding before the column. */
  double width(double chartPadding) {
    return beside
        ? 2 * chartPadding + keys.stream().mapToDouble(XChartLegend::entryWidth).max().orElse(0)
        : 0;
  }

  /** What it adds to the plot's lower margin. */
  double height(double chartPadding) {
    return beside || keys.isEmpty() ? 0 : ENTRY_HEIGHT + PADDING + chartPadding;
  }
}
