package gtlc.lab.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gtlc.lab.results.ResultsFile;
import gtlc.lab.results.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotsTest {
  private static Summary stored() throws IOException {
    return ResultsFile.read(Path.of("src/test/resources/gtlc/lab/report/version-1.json"))
        .summaries()
        .get(0);
  }

  @Test
  void theCurveStepsUpAtEachOverhead() throws IOException {
    var curve = Plots.curve("", List.of(stored().overheads(true)), 1, 5);
    assertEquals(
        "[1.0 40, 1.5 40, 1.5 60, 2.0 60, 2.0 80, 4.0 80, 4.0 100, 5.0 100]",
        IntStream.range(0, curve.getItemCount())
            .mapToObj(i -> curve.getX(i) + " " + Math.round(curve.getYValue(i)))
            .toList()
            .toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 1, 2",
    "1, 3.9, 1, 4",
    "0.3, 14, 0.2, 20",
    "1, 499, 1, 1000",
    "0.02, 40000, 0.01, 100000"
  })
  void theTicksEncloseTheData(double least, double most, double start, double end) {
    assumeTrue(Picture.canDraw(), "Java finds no font");
    RatioAxis axis = new RatioAxis("", "", least, most);
    assertEquals(List.of(start, end), List.of(axis.start(), axis.end()));
  }

  @Test
  void aPdfIsAColumnWideWithTextInAnEmbeddedFontAndNoImage() throws IOException {
    assumeTrue(Picture.canDraw(), "Java finds no font");
    try (PDDocument pdf =
        Loader.loadPDF(new Plots(List.of(stored())).deliverable(Picture.COLUMN).pdf())) {
      assertEquals(240, pdf.getPage(0).getMediaBox().getWidth());
      assertTrue(new PDFTextStripper().getText(pdf).contains("D: time over typed, optimised"));
      PDResources page = pdf.getPage(0).getResources();
      PDResources drawing =
          ((PDFormXObject) page.getXObject(page.getXObjectNames().iterator().next()))
              .getResources();
      assertFalse(drawing.getXObjectNames().iterator().hasNext());
      for (COSName font : drawing.getFontNames()) {
        assertTrue(drawing.getFont(font).isEmbedded());
      }
    }
  }
}
