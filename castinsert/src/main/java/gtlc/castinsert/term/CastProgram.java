package gtlc.castinsert.term;

import gtlc.frontend.source.Source;
import java.util.List;

/** A whole program in the cast calculus: what the back end and the interpreter both read. */
public record CastProgram(Source source, Strategy strategy, List<Term.Statement> statements) {
  public CastProgram(Source source, List<Term.Statement> statements) {
    this(source, Strategy.MERGED, statements);
  }
}
