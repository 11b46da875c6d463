package attain.report.surface;

import attain.io.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Draws SVG that is small and easy to edit: text stays text, and like shapes share a group. */
public final class SvgSurface implements Surface {
  /** Has a browser fit a line into the width that was laid out, whatever font it substitutes. */
  private static final String FIT_GLYPHS = attribute("lengthAdjust", "spacingAndGlyphs");

  private static final Pattern TEXT_WIDTH = Pattern.compile(" textLength=\"[^\"]*\"" + FIT_GLYPHS);

  private final StringBuilder svg = new StringBuilder();
  private final List<String> group = new ArrayList<>();
  private String groupStyle = "";
  private int clips;

  public SvgSurface(double width, double height, String title) {
    svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" fill="none" \
        stroke-linejoin="round" font-family="Helvetica, Arial, Liberation Sans, sans-serif">
        <title>%3$s</title>
        """
            .formatted(number(width), number(height), escape(title)));
    fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    add(paint("fill", colour), element(shape));
  }

  @Override
  public void stroke(Shape shape, Color colour, BasicStroke stroke) {
    String style = paint("stroke", colour) + attribute("stroke-width", stroke.getLineWidth());
    float[] dashes = stroke.getDashArray();
    if (dashes != null) {
      List<String> lengths = new ArrayList<>();
      for (float dash : dashes) {
        lengths.add(number(dash));
      }
      style += attribute("stroke-dasharray", String.join(" ", lengths));
    }
    add(style, element(shape));
  }

  @Override
  public void dots(List<Point2D> centres, Color colour, double diameter) {
    // A line of no length with round ends is a disc, in a quarter of the bytes.
    StringBuilder path = new StringBuilder("<path" + paint("stroke", colour) + " d=\"");
    for (Point2D centre : centres) {
      path.append('M')
          .append(coarse(centre.getX()))
          .append(' ')
          .append(coarse(centre.getY()))
          .append("h0");
    }
    add(attribute("stroke-width", diameter) + attribute("stroke-linecap", "round"), path + "\"/>");
  }

  @Override
  public void text(String text, Type type, double x, double y, Anchor anchor, int degrees) {
    String style =
        paint("fill", INK)
            + attribute("font-size", type.size())
            + (type.bold() ? attribute("font-weight", "bold") : "")
            + attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    String turn = "rotate(" + -degrees + " " + number(x) + " " + number(y) + ")";
    String place =
        attribute("x", x) + attribute("y", y) + (degrees == 0 ? "" : attribute("transform", turn));
    String width = attribute("textLength", type.width(text)) + FIT_GLYPHS;
    add(style, "<text" + place + width + ">" + escape(text) + "</text>");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    String data = Base64.getEncoder().encodeToString(Png.encode(image));
    add(
        attribute("image-rendering", "optimizeSpeed")
            + attribute("style", "image-rendering:pixelated"),
        "<image"
            + box(area)
            + attribute("preserveAspectRatio", "none")
            + attribute("xlink:href", "data:image/png;base64," + data)
            + "/>");
  }

  @Override
  public void clipped(Rectangle2D area, Runnable painting) {
    endGroup();
    // The area is part of the name, so that figures pasted into one document do not mix clips.
    String id = "clip" + clips++ + "-" + Integer.toHexString(box(area).hashCode());
    svg.append("<clipPath id=\"" + id + "\"><rect" + box(area) + "/></clipPath>");
    svg.append("<g clip-path=\"url(#" + id + ")\">\n");
    painting.run();
    endGroup();
    svg.append("</g>\n");
  }

  public String finish() {
    endGroup();
    return svg + "</svg>\n";
  }

  /** A finished figure without its lines' fixed widths, which would squeeze any edited text. */
  public static String editable(String svg) {
    return TEXT_WIDTH.matcher(svg).replaceAll("");
  }

  private void add(String style, String element) {
    if (!style.equals(groupStyle)) {
      endGroup();
      groupStyle = style;
    }
    group.add(element);
  }

  private void endGroup() {
    if (group.size() == 1) {
      svg.append(new StringBuilder(group.get(0)).insert(group.get(0).indexOf(' '), groupStyle));
      svg.append('\n');
    } else if (!group.isEmpty()) {
      svg.append("<g")
          .append(groupStyle)
          .append('>')
          .append(String.join("", group))
          .append("</g>\n");
    }
    group.clear();
  }

  private static String element(Shape shape) {
    if (shape instanceof Ellipse2D circle) {
      return "<circle"
          + attribute("cx", coarse(circle.getCenterX()))
          + attribute("cy", coarse(circle.getCenterY()))
          + attribute("r", circle.getWidth() / 2)
          + "/>";
    }
    StringBuilder path = new StringBuilder("<path d=\"");
    double[] point = new double[6];
    for (PathIterator steps = shape.getPathIterator(null, FLATNESS);
        !steps.isDone();
        steps.next()) {
      int step = steps.currentSegment(point);
      if (step == PathIterator.SEG_CLOSE) {
        path.append('Z');
      } else {
        path.append(step == PathIterator.SEG_MOVETO ? 'M' : ' ');
        path.append(coarse(point[0])).append(' ').append(coarse(point[1]));
      }
    }
    return path.append("\"/>").toString();
  }

  private static String box(Rectangle2D area) {
    return attribute("x", area.getX())
        + attribute("y", area.getY())
        + attribute("width", area.getWidth())
        + attribute("height", area.getHeight());
  }

  private static String paint(String kind, Color colour) {
    String solid = attribute(kind, Surface.hex(colour));
    return colour.getAlpha() == 255
        ? solid
        : solid + attribute(kind + "-opacity", colour.getAlpha() / 255.0);
  }

  private static String attribute(String name, double value) {
    return attribute(name, number(value));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String number(double value) {
    return Numbers.format(Math.round(value * 100) / 100.0);
  }

  /** To a tenth of a point, which is finer than a printer's dot. */
  private static String coarse(double value) {
    return Numbers.format(Math.round(value * 10) / 10.0);
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(Type.printable(text));
  }
}
