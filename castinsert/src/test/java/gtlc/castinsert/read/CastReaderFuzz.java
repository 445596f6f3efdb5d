package gtlc.castinsert.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import gtlc.castinsert.insert.Fixtures;
import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Decoder;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes give a diagnostic, or a program that passes the lint and reads back once printed. Run
 * on request: see docs/fuzzing.md.
 */
class CastReaderFuzz {
  static Stream<byte[]> seeds() {
    return Stream.of(
            "(λ f : ★ ⇒ ★ . f ⟨★⇒★!⟩) · (λ y : ★ . blame ★)",
            "(\\x:*.x<Int? ~@\"f\":1:2 \"p\">) 1<Int!> -- comment",
            "type S = Tuple(Int, () -> S) letrec `a?` : S = tuple(1, \\().`a?`@1:1) in `a?`[0]",
            "let v = #vector@1:2(2, '\\u{3bb}') do #box(v) print \\s:μX.Ref (Vect X).s",
            "repeat i from 0 below 2 with a : Float = 1.5e3 in switch i case 1, 2 then a else +nan",
            "source \"p\" if true then unit<Unit!><[1]?> else blame *",
            printed("(ann (box 1) (Ref Dyn))"),
            printed("(lambda ([s : (Rec S (Tuple Int (Int -> S)))]) (ann s Dyn))"))
        .map(text -> text.getBytes(UTF_8));
  }

  private static String printed(String surface) {
    return CastPrinter.print(Fixtures.translate(surface));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "15m")
  void anyBytes(byte[] file) {
    if (file == null) {
      return;
    }
    Checked<CastProgram> read = Decoder.decode("fuzz.cast", file).flatMap(CastReader::read);
    if (read instanceof Checked.Accepted<CastProgram> accepted) {
      CastProgram program = accepted.value();
      Lint.check(program);
      CastProgram back = Fixtures.read(CastPrinter.print(program));
      assertEquals(program.statements().size(), back.statements().size());
    }
    for (Diagnostic diagnostic : read.diagnostics()) {
      String message = diagnostic.render();
      assertTrue(message.startsWith("fuzz.cast:"), message);
      assertTrue(message.chars().noneMatch(c -> c != '\n' && Character.isISOControl(c)), message);
    }
  }
}
