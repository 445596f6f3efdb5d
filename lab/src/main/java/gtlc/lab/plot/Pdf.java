package gtlc.lab.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Writes a picture as vector PDF. */
final class Pdf {
  /** A column of the ACM's two-column formats, which is 3.33 inches. */
  private static final float COLUMN_POINTS = 240;

  private Pdf() {}

  static byte[] of(Picture picture) throws IOException {
    float scale = COLUMN_POINTS / picture.width();
    try (PDDocument document = new PDDocument();
        PdfBoxGraphics2DFontTextDrawer fonts = new PdfBoxGraphics2DFontTextDrawer();
        InputStream font = Typeface.open()) {
      // Text in any other font becomes outlines, so a reader needs none that is not embedded.
      fonts.registerFont(Typeface.FAMILY, font);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, picture.width(), picture.height());
      graphics.setFontTextDrawer(fonts);
      picture.paint(graphics);
      graphics.dispose();

      PDPage page = new PDPage(new PDRectangle(COLUMN_POINTS, scale * picture.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    }
  }
}
