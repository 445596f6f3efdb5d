package gtlc.castinsert.insert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.read.CastReader;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import java.util.List;

/** Short ways to make and read programs in tests. */
public final class Fixtures {
  private Fixtures() {}

  public static CastProgram translate(String surface) {
    CastProgram program =
        new CastInsertion(Strategy.MERGED)
            .translate(Frontend.check(Source.of("p.gtlc", surface)).orElseThrow());
    Lint.check(program);
    return program;
  }

  public static CastProgram read(String text) {
    return CastReader.read(Source.of("t.cast", text)).orElseThrow();
  }

  public static Diagnostic rejection(String text) {
    List<Diagnostic> diagnostics = CastReader.read(Source.of("t.cast", text)).diagnostics();
    assertEquals(1, diagnostics.size(), "errors");
    return diagnostics.get(0);
  }

  /** The term whose result the program prints last. */
  public static Term result(CastProgram program) {
    List<Term.Statement> statements = program.statements();
    return ((Term.Print) statements.get(statements.size() - 1)).value();
  }

  /** Reads the printed program back, and checks that printing it again loses nothing more. */
  public static CastProgram roundTrip(CastProgram program) {
    String text = CastPrinter.print(program);
    CastProgram back = read(text);
    Lint.check(back);
    assertEquals(text, CastPrinter.print(back));
    return back;
  }

  public static String oneLine(String text) {
    return text.replaceAll("\\(\\s+", "(").replaceAll("\\s+", " ").strip();
  }
}
