package gtlc.lab.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.io.IOException;
import java.util.function.Consumer;

/** A drawing, in units of which {@link #COLUMN} make a column of a paper. */
public record Picture(int width, int height, Consumer<Graphics2D> painter) {
  public static final int COLUMN = 400;

  /** The width of the text of report.html. */
  public static final int PAGE = 1000;

  /** Laying out text needs the system's font support, which a minimal one may lack. */
  public static boolean canDraw() {
    System.setProperty("java.awt.headless", "true");
    try {
      return Typeface.width(Typeface.of(Typeface.SMALL), "1") > 0;
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return false;
    }
  }

  /** A document that stands alone. */
  public String svg() {
    return Svg.of(this);
  }

  /** One page, a column wide, with its font embedded. */
  public byte[] pdf() throws IOException {
    return Pdf.of(this);
  }

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    painter.accept(graphics);
  }
}
