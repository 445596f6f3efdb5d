package gtlc.frontend.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.frontend.check.Snippets;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static Literal literal(String text) {
    return ((Expr.Constant) Snippets.last(text)).value();
  }

  @ParameterizedTest
  @CsvSource({"+3, 3", "007, 7", "-9223372036854775808, -9223372036854775808"})
  void readsIntegers(String text, long value) {
    assertEquals(new Literal.OfInt(value), literal(text));
  }

  @ParameterizedTest
  @CsvSource({
    "1., 1",
    "-.5, -0.5",
    "1E3, 1000",
    "1.e-3, 0.001",
    "'#i2', 2",
    "'#i-1.5e-3', -0.0015",
    "-0.0, -0.0",
    "-1/4, -0.25",
    "'#i1/2', 0.5",
    "1/3, 0.3333333333333333",
    "4/2, 2",
    "9007199254740993/3, 3002399751580331",
    "1e999, Infinity"
  })
  void readsFloats(String text, double value) {
    assertEquals(new Literal.OfFloat(value), literal(text));
  }

  @ParameterizedTest
  @CsvSource({
    "u, 117", "u03BB, 955", "λ, 955", "😀, 128512", "u1F600, 128512", "), 41", ";, 59", "\", 34",
    "\\, 92", "|, 124", "nul, 0", "backspace, 8", "tab, 9", "newline, 10", "vtab, 11", "page, 12",
    "return, 13", "space, 32", "rubout, 127"
  })
  void readsCharacters(String name, int codePoint) {
    assertEquals(new Literal.OfChar(codePoint), literal("#\\" + name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/0",
        "-9223372036854775809",
        "#\\",
        "#\\ab",
        "#\\Space",
        "#\\uD800",
        "#\\u110000",
        "#\\uFFFFFFFF",
        "\"text\""
      })
  void rejectsBadLiterals(String text) {
    assertEquals("1 bad-literal", Snippets.errors(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1+", "-", ".", "...", "1e", "1.2.3", "1/", "1/-2", "#", "#i", "#tr", "a#|b", "|#", "'a",
        "1,5", "1f", "NaN", "0x10", "٣", "𝔵"
      })
  void takesAnythingElseAsAName(String name) {
    assertEquals(Type.Base.UNIT, Snippets.last("(define " + name + " ()) " + name).type());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!/bin/gtlc (\n7",
        "7 ; (",
        "; (\r7",
        "#| #| ) |# \" ||#7",
        "#;#;a b 7",
        "#; #| |# (a #;b) 7",
        "7 #;#\\bad #;1/0",
        "\u00A07\u202F\u3000",
        "\f\t7\u000B",
        "\uFEFF7",
        "#||#7"
      })
  void skipsCommentsAndSpaces(String text) {
    assertEquals(1, Snippets.check(text).orElseThrow().forms().size());
    assertEquals(new Literal.OfInt(7), literal(text));
  }
}
