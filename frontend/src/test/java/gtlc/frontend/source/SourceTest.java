package gtlc.frontend.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Decoder;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void decodes(String charset, boolean marked) {
    String text = "(define café\u00A0#\\€)";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    assertEquals(text, Decoder.decode("t", bytes).orElseThrow().text());
  }

  @Test
  void aPastedByteDoesNotSpoilTheRestOfAFile() {
    byte[] mostlyUtf8 = "(\u00CE\u00BB () 1) ; it\u0092s".getBytes(ISO_8859_1);
    assertEquals("(λ () 1) ; it’s", Decoder.decode("t", mostlyUtf8).orElseThrow().text());
    String utf8ByChance = "; «CAFÉ» déjà";
    byte[] windows = utf8ByChance.getBytes(ISO_8859_1);
    assertEquals(utf8ByChance, Decoder.decode("t", windows).orElseThrow().text());
  }

  @Test
  void rejectsWhatIsNotText() {
    byte[] noise = new byte[4096];
    new Random(1).nextBytes(noise);
    assertEquals("binary-file", rejection(noise).code());
    assertEquals("limit", rejection(new byte[Limits.MAX_SOURCE_BYTES + 1]).code());
    Diagnostic broken = rejection("\u00EF\u00BB\u00BF1\nab\u00FF".getBytes(ISO_8859_1));
    assertEquals("bad-encoding t:2:3", broken.code() + " " + broken.span());
  }

  private static Diagnostic rejection(byte[] bytes) {
    return Decoder.decode("t", bytes).diagnostics().get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsLinesAndCodePoints(String ending) {
    Source source = Source.of("t", "𝔹" + ending + ending + "𝔹𝔹 x" + ending + "y");
    int x = source.text().indexOf('x');
    Span span = source.span(x, x + 1);
    assertEquals(new Span(source, 3, 4, 3, 5), span);
    assertEquals(x, span.startOffset());
    assertEquals(
        "𝔹||𝔹𝔹 x|y|",
        String.join(
            "|", source.line(1), source.line(2), source.line(3), source.line(4), source.line(5)));
  }

  @Test
  void putsTheCaretUnderTabsAndWideAndCombiningCharacters() {
    assertEquals("  1 | a   漢e\u0301 漢x\n    |         ^^^\n", excerpt("a\t漢e\u0301 漢x", 6, 8));
    assertEquals("  1 | <U+001B>x\n    |         ^\n", excerpt("\033x", 1, 2));
    assertEquals("  1 | (a\n    | ^^\n", excerpt("(a\nb)", 0, 5));
  }

  @Test
  void showsAWindowOfALongLine() {
    String[] lines =
        excerpt("😀".repeat(5000) + "x" + "b".repeat(5000), 10_000, 10_001).split("\n", -1);
    assertTrue(lines[0].matches("  1 \\| …(😀){20}xb{79}…"), lines[0]);
    assertEquals(lines[0].indexOf('x'), lines[1].indexOf('^'));
  }

  @Test
  void hasNoExcerptWithoutText() {
    assertEquals("", new Span(Source.of("t", ""), 1, 1, 1, 2).excerpt());
    assertEquals("", new Span(Source.of("t", "a"), 7, 3, 7, 4).excerpt());
  }

  private static String excerpt(String text, int start, int end) {
    return Source.of("t", text).span(start, end).excerpt();
  }
}
