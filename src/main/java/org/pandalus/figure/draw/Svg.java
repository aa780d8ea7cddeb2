package org.pandalus.figure.draw;

import java.awt.Color;
import java.util.Locale;
import org.jfree.svg.SVGGraphics2D;

/**
 * Writes a drawing as SVG. Shapes go through JFreeSVG. Text is written here, anchored, so that it
 * needs no platform font to measure and stays in place under a substitute font.
 */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final SVGGraphics2D graphics;
  private final String id;
  private int clips;

  private Svg(Drawing drawing, String id) {
    this.id = id;
    graphics = new SVGGraphics2D(drawing.width(), drawing.height(), null, out);
    graphics.setGeomDoubleConverter(Svg::number);
  }

  /**
   * One svg element.
   *
   * @param id unique in the page, to keep clipping paths apart
   * @param attributes more attributes of the element, each after a space and already escaped
   */
  public static String of(Drawing drawing, String id, String description, String attributes) {
    Svg svg = new Svg(drawing, id);
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ");
    svg.out.append(number(drawing.width())).append(' ').append(number(drawing.height()));
    svg.out.append("\" role=\"img\" aria-label=\"").append(escape(description)).append('"');
    svg.out.append(" font-family=\"'Source Sans 3',Calibri,Helvetica,Arial,sans-serif\"");
    svg.out.append(attributes).append(">\n");
    drawing.marks().forEach(svg::write);
    return svg.out.append("</svg>").toString();
  }

  /** A drawing as a file of its own, with its size and a white ground. */
  public static String file(Drawing drawing, String id, String description) {
    String size =
        " width=\""
            + number(drawing.width())
            + "pt\" height=\""
            + number(drawing.height())
            + "pt\" style=\"background:#fff\"";
    return of(drawing, id, description, size) + "\n";
  }

  /** Text made safe for XML and HTML, in an element or between double quotes. */
  public static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '"') {
        return text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
      }
    }
    return text;
  }

  /** A coordinate, to two decimals at most. */
  public static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    int rest = (int) (hundredths % 100);
    StringBuilder text = new StringBuilder(value < 0 && hundredths > 0 ? "-" : "");
    text.append(hundredths / 100);
    if (rest > 0) {
      text.append('.').append(rest / 10);
    }
    return (rest % 10 > 0 ? text.append(rest % 10) : text).toString();
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Fill fill) {
      graphics.setColor(fill.color());
      graphics.fill(fill.shape());
    } else if (mark instanceof Mark.Stroke stroke) {
      graphics.setColor(stroke.color());
      graphics.setStroke(stroke.pen());
      graphics.draw(stroke.shape());
    } else if (mark instanceof Mark.Lettering lettering) {
      write(lettering);
    } else if (mark instanceof Mark.Image image) {
      out.append("<image");
      attribute("x", number(image.area().getX()));
      attribute("y", number(image.area().getY()));
      attribute("width", number(image.area().getWidth()));
      attribute("height", number(image.area().getHeight()));
      attribute("href", image.picture().dataAddress());
      out.append("/>");
    } else if (mark instanceof Mark.Clip clip) {
      String name = id + "--clip" + clips++;
      out.append("<clipPath id=\"").append(name).append("\">");
      write(new Mark.Fill(clip.area(), Color.BLACK));
      out.append("</clipPath><g clip-path=\"url(#").append(name).append(")\">");
      clip.marks().forEach(this::write);
      out.append("</g>");
    }
    out.append('\n');
  }

  private void write(Mark.Lettering lettering) {
    String x = number(lettering.x());
    String y = number(lettering.y());
    out.append("<text");
    attribute("x", x);
    attribute("y", y);
    attribute("fill", "#" + Integer.toHexString(lettering.color().getRGB()).substring(2));
    if (lettering.anchor() != Mark.Anchor.START) {
      attribute("text-anchor", lettering.anchor().name().toLowerCase(Locale.ROOT));
    }
    if (lettering.turned()) {
      attribute("transform", "rotate(-90 " + x + " " + y + ")");
    }
    out.append('>');
    double rise = 0;
    for (Piece piece : lettering.pieces()) {
      out.append("<tspan");
      attribute("font-size", number(piece.size()));
      if (piece.rise() != rise) {
        attribute("dy", number(rise - piece.rise()));
        rise = piece.rise();
      }
      if (piece.face().serif()) {
        attribute("font-family", "'Source Serif 4',Georgia,serif");
      }
      if (piece.face().italic()) {
        attribute("font-style", "italic");
      }
      if (piece.face().bold()) {
        attribute("font-weight", "600");
      }
      out.append('>').append(escape(piece.text())).append("</tspan>");
    }
    out.append("</text>");
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }
}
