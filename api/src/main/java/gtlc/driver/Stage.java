package gtlc.driver;

import gtlc.castinsert.term.Strategy;
import java.util.Optional;

/** A program that has been accepted, in the form that its reader gives. */
public sealed interface Stage permits TypedTree, CastTerm {
  /** Empty once the casts are in, and so for a program that was written in the cast calculus. */
  Optional<TypedTree> typedTree();

  /** Under the default strategy or, if the casts are in, under its own. */
  default CastTerm castTerm() {
    return castTerm(Strategy.MERGED);
  }

  /** The program must {@linkplain #runsUnder run under} the strategy. */
  CastTerm castTerm(Strategy strategy);

  /** Casts that are in already cannot be put in another way. The default takes them as they are. */
  boolean runsUnder(Strategy strategy);
}
