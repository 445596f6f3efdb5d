package gtlc.lab.plot;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The one font of all plots. It comes with PDFBox, so a plot is laid out alike on every system, and
 * it has the widths of Arial and Helvetica, which a browser can put in its place.
 */
final class Typeface {
  static final String FAMILY = "Liberation Sans";

  // In a PDF these are 7.8, 8.4 and 9 points.
  static final int SMALL = 13;
  static final int LABEL = 14;
  static final int TITLE = 15;

  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Font FONT = load();

  private Typeface() {}

  static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE));
  }

  private static Font load() {
    try (InputStream file = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, file);
    } catch (IOException | FontFormatException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static Font of(int size) {
    return FONT.deriveFont((float) size);
  }

  /** For a user's name, which may need letters that only the system's fonts have. */
  static Font showing(String text, int size) {
    return FONT.canDisplayUpTo(text) < 0 ? of(size) : new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  static double width(Font font, String text) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
