package gtlc.reference;

import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.read.CastReader;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.source.Source;

/** Makes programs for tests. */
public final class Texts {
  private Texts() {}

  /** The program of a good source, which is in the cast calculus if its name ends in .cast. */
  public static CastProgram program(Source source) {
    return source.name().endsWith(".cast")
        ? CastReader.read(source).orElseThrow()
        : new CastInsertion(Strategy.MERGED).translate(Frontend.check(source).orElseThrow());
  }
}
