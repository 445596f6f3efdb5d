package gtlc.castinsert.read;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the text form of the cast calculus: the contents of a .cast file. */
public final class CastReader {
  private final Source file;
  private final Problems problems;
  private final Tokens tokens;
  private final StrictParser parser;
  private final TypeReader types;
  private final List<Term.Statement> statements = new ArrayList<>();

  private CastReader(Source file, boolean namesAreRelative, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.tokens = new Tokens(file, namesAreRelative);
    this.parser = new StrictParser(file, tokens);
    this.types = new TypeReader(tokens, problems);
  }

  /**
   * Gives a program that passes the {@link Lint}, or all of its independent errors. If the text
   * names the source that it was printed from, the program's source and its written positions have
   * that name.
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
      Problems problems = new Problems();
      return problems.check(() -> new CastReader(source, namesAreRelative, problems).program());
    } catch (OutOfMemoryError exhausted) {
      // All that the reader allocated is unreachable by now.
      return new Checked.Rejected<>(StrictParser.outOfMemory(source.span(0, 0)));
    }
  }

  /** The program, which means something only if no problem was reported. */
  private CastProgram program() {
    Source origin = file;
    Strategy strategy = Strategy.MERGED;
    try {
      CastParser.PreludeContext prelude = parser.prelude();
      origin = prelude.STRING() == null ? file : tokens.declareOrigin(prelude.STRING().getSymbol());
      strategy = prelude.NAME() == null ? strategy : tokens.strategy(prelude.NAME().getSymbol());
      types.define(prelude.typeDefinition());
      TermReader terms = new TermReader(tokens, types, strategy, problems);
      // Each use of a faulty type would be a further error.
      if (problems.count() == 0 && parser.atStatement()) {
        statements(terms);
      } else if (problems.count() == 0) {
        result(terms, parser.onlyTerm().term());
      }
    } catch (Rejection rejection) {
      problems.report(rejection.diagnostic());
    }
    problems.revise(0, errors -> OtherNotations.explain(file, errors));
    return new CastProgram(origin, strategy, List.copyOf(statements));
  }

  /** After a syntax error, reading goes on at the next statement that starts at the margin. */
  private void statements(TermReader terms) {
    for (boolean goesOn = true; goesOn; ) {
      parser.startStatement();
      try {
        goesOn = parser.atStatement();
        if (goesOn) {
          statements.add(terms.topLevel(parser.statement()));
        } else {
          result(terms, parser.lastTerm().term());
        }
      } catch (Rejection rejection) {
        problems.report(rejection.diagnostic());
        goesOn = !rejection.isPastLimit() && parser.skipStatement();
        terms.assumeBound(parser.namesDeclared());
      }
    }
  }

  private void result(TermReader terms, CastParser.@Nullable TermContext term) {
    if (term != null) {
      statements.add(terms.topLevel(term));
    }
  }
}
