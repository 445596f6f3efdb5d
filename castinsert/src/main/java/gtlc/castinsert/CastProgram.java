package gtlc.castinsert;

import gtlc.frontend.Source;
import java.util.List;

/** A whole program in the cast calculus: what the back end and the interpreter both read. */
public record CastProgram(Source source, List<Term.Statement> statements) {}
