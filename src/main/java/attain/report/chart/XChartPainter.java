package attain.report.chart;

import attain.report.chart.XChartGraphics.Text;
import attain.report.surface.Fonts;
import attain.report.surface.Surface;
import attain.report.surface.Type;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Has XChart draw a whole chart: its axes, grid, series and legend. */
final class XChartPainter {
  /** In a lower plot, XChart ignores the spacing that is asked of its ticks. */
  private static final double MIN_HEIGHT = 42;

  /** About what the labels beneath a chart take. */
  private static final double TRIAL_MARGINS = 40;

  private static final int TRIALS = 2;

  private static final double PATCH_HEIGHT = 6;

  private final XYChart chart = new XYChart(1, 1);
  private final XChartAxis across;
  private final XChartAxis up;
  private final Rectangle2D area;
  private final double margins;
  private final List<Text> texts = new ArrayList<>();

  /** Whether each label fits one level line, as XChart sets it. */
  static boolean canDraw(Axis across, Axis up, double width, double height) {
    BottomAxis bottom = new BottomAxis(across, width);
    LeftAxis left = new LeftAxis(up, height);
    return height >= MIN_HEIGHT
        && across.names().isEmpty()
        && bottom.isPlain()
        && left.isPlain()
        && new XChartAxis(across, bottom.ticks()).isRegular()
        && new XChartAxis(up, left.ticks()).isRegular();
  }

  /** The room around a chart. XChart drops a label that would cross the chart's edge. */
  static double padding(Axis across, double width) {
    return Math.max(XChartLegend.PADDING, new BottomAxis(across, width).overhang() + 1);
  }

  XChartPainter(Axis acrossAxis, Axis upAxis, Rectangle2D area, XChartLegend legend) {
    this.area = area;
    double padding = padding(acrossAxis, area.getWidth());
    margins = new LeftAxis(upAxis, area.getHeight()).width() + legend.width(padding) + 2 * padding;
    across = new XChartAxis(acrossAxis, Ticks.across(acrossAxis, area.getWidth()));
    up = new XChartAxis(upAxis, Ticks.up(upAxis, area.getHeight()));
    XYStyler styler = chart.getStyler();
    styler.setTheme(new XChartTheme());
    styler.setChartPadding(XChartTheme.pixels(padding));
    styler.setXAxisMin(across.ofFraction(0)).setXAxisMax(across.ofFraction(1));
    styler.setYAxisMin(up.ofFraction(0)).setYAxisMax(up.ofFraction(1));
    styler.setXAxisTickMarkSpacingHint(across.spacingHint(area.getWidth()));
    styler.setYAxisTickMarkSpacingHint(up.spacingHint(area.getHeight()));
    styler.setxAxisTickLabelsFormattingFunction(across::label);
    styler.setyAxisTickLabelsFormattingFunction(up::label);
    styler.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
    styler.setXAxisLabelAlignmentVertical(XYStyler.TextAlignment.Right);
    styler.setPlotGridHorizontalLinesVisible(upAxis.names().isEmpty());
    styler.setLegendVisible(!legend.keys().isEmpty());
    styler.setLegendPosition(
        legend.beside() ? Styler.LegendPosition.OutsideE : Styler.LegendPosition.OutsideS);
    styler.setLegendLayout(
        legend.beside() ? Styler.LegendLayout.Vertical : Styler.LegendLayout.Horizontal);
    chart.setXAxisTitle(known(new Text(acrossAxis.title(), Type.NORMAL, 0, false)));
    chart.setYAxisTitle(known(new Text(upAxis.title(), Type.NORMAL, 90, false)));
    across.labels().forEach(label -> known(new Text(label, Type.SMALL, 0, false)));
    up.labels().forEach(label -> known(new Text(label, Type.SMALL, 0, true)));
    // A chart needs a series, and NaN keeps XChart from taking the data for its ticks.
    double[] nothing = {Double.NaN, Double.NaN};
    add(Style.of(Surface.INK), Key.Kind.LINE, nothing, nothing);
    for (Key key : legend.keys()) {
      // As lines, all entries have one height.
      (key.kind() == Key.Kind.AREA
              ? add(key.sample().width(PATCH_HEIGHT), Key.Kind.LINE, nothing, nothing)
              : add(key.sample(), key.kind(), nothing, nothing))
          .setLabel(known(new Text(key.style().name(), Type.NORMAL, 0, true)))
          .setShowInLegend(true);
    }
  }

  private String known(Text text) {
    if (!text.text().isEmpty()) {
      texts.add(text);
    }
    return text.text();
  }

  void paint(Surface surface, List<Series> series) {
    // XChart sizes the plot from the whole chart, so trials find the size that gives ours.
    int width = XChartTheme.pixels(area.getWidth() + margins);
    int height = XChartTheme.pixels(area.getHeight() + TRIAL_MARGINS);
    Rectangle2D plot = plotOfChart(width, height);
    for (int trial = 0; trial < TRIALS; trial++) {
      width += XChartTheme.pixels(area.getWidth()) - (int) Math.round(plot.getWidth());
      height += XChartTheme.pixels(area.getHeight()) - (int) Math.round(plot.getHeight());
      plot = plotOfChart(width, height);
    }
    series.stream()
        .filter(each -> each.y().length > 0)
        .sorted(Comparator.comparing(each -> each.kind() == Key.Kind.POINT))
        .forEach(this::add);
    chart.paint(
        new XChartGraphics(
            surface,
            area.getX() - plot.getX() / XChartTheme.PIXELS_PER_POINT,
            area.getY() - plot.getY() / XChartTheme.PIXELS_PER_POINT,
            texts),
        width,
        height);
  }

  /** Where the plot lies in a chart of this size, which XChart tells only by clipping to it. */
  private Rectangle2D plotOfChart(int width, int height) {
    Rectangle2D plot = new Rectangle2D.Double();
    chart.paint(
        new VectorGraphics2D() {
          @Override
          public FontRenderContext getFontRenderContext() {
            return Fonts.UNHINTED;
          }

          @Override
          public void setClip(@Nullable Shape clip) {
            if (clip != null) {
              plot.setRect(clip.getBounds2D());
            }
          }
        },
        width,
        height);
    return plot;
  }

  private void add(Series series) {
    boolean level = series.x().length == 0;
    double[] x =
        level
            ? new double[] {across.ofFraction(0), across.ofFraction(1)}
            : across.steps(series.x());
    double[] y = up.steps(level ? new double[] {series.y()[0], series.y()[0]} : series.y());
    for (int i = 0; i < x.length; i++) {
      y[i] = Double.isNaN(x[i]) ? Double.NaN : y[i];
    }
    add(series.style(), series.kind(), x, y);
  }

  private XYSeries add(Style style, Key.Kind kind, double[] x, double[] y) {
    XYSeries series = chart.addSeries("series " + chart.getSeriesMap().size(), x, y);
    boolean lined = kind == Key.Kind.LINE || kind == Key.Kind.MARKED_LINE;
    boolean marked = kind == Key.Kind.POINT || kind == Key.Kind.MARKED_LINE;
    series.setXYSeriesRenderStyle(
        kind == Key.Kind.AREA ? XYSeriesRenderStyle.PolygonArea : XYSeriesRenderStyle.Line);
    series.setLineStyle(
        lined
            ? XChartTheme.scaled(style.stroke(), XChartTheme.PIXELS_PER_POINT)
            : SeriesLines.NONE);
    series.setMarker(marked ? marker(style) : SeriesMarkers.NONE);
    series.setLineColor(style.colour()).setFillColor(style.colour()).setShowInLegend(false);
    return series;
  }

  /** XChart's own markers share one size, and have no outline. */
  private static Marker marker(Style style) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int commonSize) {
        Shape shape = Marks.shape(style.size(style.size() * XChartTheme.PIXELS_PER_POINT), x, y);
        graphics.setColor(style.colour());
        graphics.fill(shape);
        if (Marks.isOutlined(style)) {
          graphics.setColor(Surface.INK);
          graphics.setStroke(XChartTheme.scaled(Surface.HAIRLINE, XChartTheme.PIXELS_PER_POINT));
          graphics.draw(shape);
        }
      }
    };
  }
}
