package gtlc.runtime.outcome;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void floatsPrintAsInC() {
    assertEquals("0.12", Text.floatText(0.125, 2));
    assertEquals("0.38", Text.floatText(0.375, 2));
    assertEquals("2", Text.floatText(2.5, 0));
    assertEquals("10.00", Text.floatText(9.999, 2));
    assertEquals("-0.00", Text.floatText(-0.001, 2));
    assertEquals("-0", Text.floatText(-0.0, 0));
    assertEquals("-0.000", Text.floatText(-1e-300, 3));
    assertEquals("-inf", Text.floatText(Double.NEGATIVE_INFINITY, 3));
    assertEquals("nan", Text.floatText(Double.NaN, 3));
    assertEquals("0.5" + "0".repeat(4999), Text.floatText(0.5, 5000));
  }

  @Test
  void floatsAgreeWithExactDecimalArithmetic() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      // Short mantissas make ties, and the exponents straddle both ends of the quick path.
      long mantissa = random.nextLong() >>> (11 + random.nextInt(2) * random.nextInt(53));
      double value = Math.scalb((double) mantissa, random.nextInt(170) - 140);
      int digits = random.nextInt(random.nextBoolean() ? 12 : 140);
      BigDecimal exact = new BigDecimal(value).setScale(digits, RoundingMode.HALF_EVEN);
      assertEquals(exact.toPlainString(), Text.floatText(value, digits));
    }
  }

  @Test
  void invisibleCharactersGoByNameOrCode() {
    assertEquals("#\\λ", Text.charLiteral('λ'));
    assertEquals("#\\😀", Text.charLiteral(0x1F600));
    assertEquals("#\\vtab", Text.charLiteral(11));
    assertEquals("#\\u001B", Text.charLiteral(27));
    assertEquals("#\\u00A0", Text.charLiteral(0xA0));
    assertEquals("a\\u001B[0m", Text.printable("a\033[0m"));
  }
}
