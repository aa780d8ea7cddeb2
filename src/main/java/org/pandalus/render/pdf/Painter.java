package org.pandalus.render.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTextArray;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import org.pandalus.figure.draw.FontFile;
import org.pandalus.figure.draw.Fonts;
import org.pandalus.figure.draw.Mark;
import org.pandalus.figure.draw.Picture;
import org.pandalus.figure.draw.Piece;
import org.pandalus.figure.picture.Bitmaps;

/** Paints marks on a page whose y axis has been turned to run down. */
final class Painter {
  private static final int OPAQUE = 255;

  /** OpenPDF names each font subset at random; a fixed sequence gives the same bytes each time. */
  private static final class Predictable extends SecureRandom {
    private long state;

    Predictable(int seed) {
      state = seed;
    }

    @Override
    public double nextDouble() {
      state = (31 * state + 17) % 1009;
      return state / 1009.0;
    }
  }

  private final PdfContentByte out;
  private final Fonts fonts;
  private final Map<FontFile, BaseFont> embedded = new HashMap<>();
  private final Map<String, Image> images = new HashMap<>();
  private final Map<Integer, PdfGState> opacities = new HashMap<>();

  Painter(PdfContentByte out, Fonts fonts) {
    this.fonts = fonts;
    this.out = out;
  }

  static PdfString string(String text) {
    return new PdfString(text, PdfObject.TEXT_UNICODE);
  }

  void paint(Item.Print print) {
    out.saveState();
    out.concatCTM(
        (float) print.scale(), 0, 0, (float) print.scale(), (float) print.x(), (float) print.y());
    for (Mark mark : print.marks()) {
      paint(mark, print.stretch());
    }
    out.restoreState();
  }

  private void paint(Mark mark, double stretch) {
    if (mark instanceof Mark.Lettering lettering) {
      letter(lettering, stretch);
      return;
    }
    out.saveState();
    if (mark instanceof Mark.Fill fill) {
      out.setRGBColorFill(fill.color().getRed(), fill.color().getGreen(), fill.color().getBlue());
      fade(fill.color());
      if (trace(fill.shape()) == PathIterator.WIND_EVEN_ODD) {
        out.eoFill();
      } else {
        out.fill();
      }
    } else if (mark instanceof Mark.Stroke stroke) {
      out.setRGBColorStroke(
          stroke.color().getRed(), stroke.color().getGreen(), stroke.color().getBlue());
      fade(stroke.color());
      out.setLineWidth((float) stroke.width());
      out.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
      out.setLineDash(stroke.dashes(), 0);
      trace(stroke.shape());
      out.stroke();
    } else if (mark instanceof Mark.Image image) {
      Rectangle2D area = image.area();
      out.addImage(
          images.computeIfAbsent(image.picture().sha256(), unused -> image(image.picture())),
          (float) area.getWidth(),
          0,
          0,
          (float) -area.getHeight(),
          (float) area.getX(),
          (float) area.getMaxY());
    } else if (mark instanceof Mark.Clip clip) {
      trace(clip.area());
      out.clip();
      out.newPath();
      clip.marks().forEach(inside -> paint(inside, 0));
    }
    out.restoreState();
  }

  /** A JPEG goes in as it is, and any other picture as its pixels. */
  private static Image image(Picture picture) {
    try {
      if (picture.kind() == Picture.Kind.JPEG) {
        Image photograph = Image.getInstance(picture.bitmap());
        photograph.tagICC(null);
        return photograph;
      }
      BufferedImage pixels = Bitmaps.decode(picture.bitmap());
      return Image.getInstance(
          pixels.getWidth(), pixels.getHeight(), 3, Byte.SIZE, Bitmaps.onWhite(pixels));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fade(Color color) {
    if (color.getAlpha() < OPAQUE) {
      out.setGState(
          opacities.computeIfAbsent(
              color.getAlpha(),
              alpha -> {
                PdfGState state = new PdfGState();
                state.setFillOpacity((float) alpha / OPAQUE);
                state.setStrokeOpacity((float) alpha / OPAQUE);
                return state;
              }));
    }
  }

  /** Adds a shape to the path, and returns its winding rule. */
  private int trace(Shape shape) {
    float[] at = new float[6];
    PathIterator path = shape.getPathIterator(null);
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> out.closePath();
      }
    }
    return path.getWindingRule();
  }

  private void letter(Mark.Lettering lettering, double stretch) {
    double along = lettering.start();
    Color color = lettering.color();
    out.setRGBColorFill(color.getRed(), color.getGreen(), color.getBlue());
    out.beginText();
    if (lettering.turned()) {
      out.setTextMatrix(0, -1, -1, 0, (float) lettering.x(), (float) (lettering.y() - along));
    } else {
      out.setTextMatrix(1, 0, 0, -1, (float) (lettering.x() + along), (float) lettering.y());
    }
    double rise = 0;
    for (Piece piece : lettering.pieces()) {
      if (piece.rise() != rise) {
        rise = piece.rise();
        out.setTextRise((float) rise);
      }
      show(piece, stretch);
    }
    if (rise != 0) {
      out.setTextRise(0);
    }
    out.endText();
  }

  /** Shows a piece with its kerning, changing face for characters that its own lacks. */
  private void show(Piece piece, double stretch) {
    String text = fonts.printable(piece.text());
    FontFile usual = fonts.file(piece.face(), ' ');
    int at = 0;
    while (at < text.length()) {
      FontFile font = fonts.file(piece.face(), text.charAt(at));
      boolean own = font.equals(usual);
      PdfTextArray glyphs = new PdfTextArray();
      int from = at;
      for (; at < text.length(); at++) {
        char c = text.charAt(at);
        if (!font.equals(c <= '~' ? usual : fonts.file(piece.face(), c))) {
          break;
        }
        boolean kerned = at + 1 < text.length() && text.charAt(at + 1) != ' ' && own;
        double ems =
            c == ' ' ? stretch / piece.size() : kerned ? font.kerning(c, text.charAt(at + 1)) : 0;
        if (ems != 0) {
          glyphs.add(text.substring(from, at + 1).replace('\u00a0', ' '));
          glyphs.add((float) (-1000 * ems));
          from = at + 1;
        }
      }
      glyphs.add(text.substring(from, at).replace('\u00a0', ' '));
      if (!embedded.containsKey(font)) {
        embedded.put(font, load(font, embedded.size()));
      }
      out.setFontAndSize(embedded.get(font), (float) piece.size());
      out.showText(glyphs);
    }
  }

  private static BaseFont load(FontFile file, int index) {
    try {
      BaseFont font =
          BaseFont.createFont(
              "font" + index + ".ttf", BaseFont.IDENTITY_H, true, false, file.bytes(), null);
      font.setIncludeCidSet(false);
      font.setSecureRandom(new Predictable(index));
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
