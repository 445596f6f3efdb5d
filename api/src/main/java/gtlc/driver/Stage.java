package gtlc.driver;

import gtlc.castinsert.term.Strategy;
import java.util.Optional;

/** A program that has been accepted, in the form that its reader gives. */
public sealed interface Stage permits TypedTree, CastTerm {
  /** Empty once the casts are in, and so for a program that was written in the cast calculus. */
  Optional<TypedTree> typedTree();

  CastTerm castTerm();

  default CastTerm castTerm(Strategy strategy) {
    return castTerm();
  }
}
