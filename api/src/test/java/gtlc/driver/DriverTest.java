package gtlc.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverTest {
  private static final Source SUM = Source.of("sum.gtlc", "(+ 1 (ann 2 Dyn))");

  @ParameterizedTest
  @CsvSource({
    "a.gtlc, 1, SURFACE",
    "a.txt, 1, SURFACE",
    "a.CAST, 1, CAST",
    "<stdin>, source \"a.gtlc\", CAST"
  })
  void theNameOrTheFirstWordPicksTheReader(String name, String text, Language language) {
    assertEquals(language, Language.of(Source.of(name, text)));
  }

  @Test
  void theExtensionDecidesWhetherCastTextIsAccepted() {
    assertTrue(Driver.read(Source.of("A.CAST", "1<Int!>")).diagnostics().isEmpty());
    assertFalse(Driver.read(Source.of("a.gtlc", "1<Int!>")).diagnostics().isEmpty());
  }

  @Test
  void onlyTheSurfaceLanguageHasATypedTree() {
    Stage surface = Driver.read(SUM).orElseThrow();
    String printed = surface.castTerm().print();
    Stage reread = Driver.read(Source.of("sum.cast", printed)).orElseThrow();
    assertTrue(surface.typedTree().isPresent());
    assertFalse(reread.typedTree().isPresent());
    assertEquals(printed, reread.castTerm().print());
  }

  @Test
  void aProgramThatFillsTheHeapIsRejectedWithTheCallersAdvice() {
    Checked<Source> loaded =
        new Loader("buy more")
            .load(
                "big.gtlc",
                () -> new byte[0],
                source -> {
                  throw new OutOfMemoryError();
                });
    Diagnostic diagnostic = loaded.diagnostics().get(0);
    assertEquals("limit", diagnostic.code());
    assertEquals("buy more", diagnostic.hint());
  }

  @Test
  void aPassThrowsToItsCaller() {
    TypedTree tree = Driver.typeCheck(SUM).orElseThrow();
    RuntimeException own = new IllegalArgumentException();
    assertSame(
        own,
        assertThrows(
            RuntimeException.class,
            () ->
                tree.walk(
                    program -> {
                      throw own;
                    })));
  }

  @Test
  void aBatchStaysOnOneThread() {
    TypedTree tree = Driver.typeCheck(SUM).orElseThrow();
    Driver.batch(
        () -> assertSame(Thread.currentThread(), tree.walk(program -> Thread.currentThread())));
  }
}
