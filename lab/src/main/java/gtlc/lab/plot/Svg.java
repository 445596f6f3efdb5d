package gtlc.lab.plot;

import java.awt.Dimension;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;

/** Writes a picture as SVG. */
final class Svg {
  private Svg() {}

  static String of(Picture picture) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(new Dimension(picture.width(), picture.height()));
      picture.paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + picture.width() + " " + picture.height());
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, true);
      return text.toString()
          // SVG needs no DTD, and a reader that sees one may try to fetch it.
          .replaceFirst("<!DOCTYPE[^>]*>\\s*", "")
          .replaceAll(
              "(font-family=\"[^\"]*" + Typeface.FAMILY + "[^\"]*)\"",
              "$1, Arial, Helvetica, sans-serif\"");
    } catch (ParserConfigurationException | SVGGraphics2DIOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
