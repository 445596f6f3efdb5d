package gtlc.castinsert.read;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads the text form of the cast calculus: the contents of a .cast file. */
public final class CastReader {
  private CastReader() {}

  /**
   * Gives a program that passes the {@link Lint}, or the first error. If the text names the source
   * that it was printed from, the program's source and its written positions have that name.
   */
  public static Checked<CastProgram> read(Source source) {
    return read(source, false);
  }

  /**
   * If names are to be relative, the files that the text mentions lose their source's directory.
   */
  public static Checked<CastProgram> read(Source source, boolean namesAreRelative) {
    if (source.text().length() > Limits.MAX_SOURCE_BYTES) {
      String limit = (Limits.MAX_SOURCE_BYTES >> 20) + " MiB";
      return new Checked.Rejected<>(
          Code.LIMIT.at(source.span(0, 0), "the file is larger than the limit of " + limit));
    }
    try {
      return new Checked.Accepted<>(program(source, namesAreRelative));
    } catch (Rejection rejection) {
      return new Checked.Rejected<>(rejection.diagnostic());
    } catch (OutOfMemoryError exhausted) {
      // All that the reader allocated is unreachable by now.
      return new Checked.Rejected<>(StrictParser.outOfMemory(source.span(0, 0)));
    }
  }

  private static CastProgram program(Source file, boolean namesAreRelative) {
    Tokens tokens = new Tokens(file, namesAreRelative);
    StrictParser parser = new StrictParser(file, tokens);
    TypeReader types = new TypeReader(tokens);

    CastParser.PreludeContext prelude = parser.prelude();
    Source origin =
        prelude.STRING() == null ? file : tokens.declareOrigin(prelude.STRING().getSymbol());
    Strategy strategy =
        prelude.NAME() == null ? Strategy.MERGED : tokens.strategy(prelude.NAME().getSymbol());
    TermReader terms = new TermReader(tokens, types, strategy);
    types.define(prelude.typeDefinition());

    List<Term.Statement> statements = new ArrayList<>();
    while (parser.atStatement()) {
      statements.add(terms.topLevel(parser.statement()));
    }
    CastParser.TermContext result =
        statements.isEmpty() ? parser.onlyTerm().term() : parser.lastTerm().term();
    if (result != null) {
      statements.add(terms.topLevel(result));
    }
    return new CastProgram(origin, strategy, List.copyOf(statements));
  }
}
