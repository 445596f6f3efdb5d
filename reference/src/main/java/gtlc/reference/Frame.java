package gtlc.reference;

import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;

/**
 * The frames that are not a term of the program.
 *
 * <p>Note [Frames]. The paper's frame F is a term with a hole □. On the {@link Continuation} it is
 * that term itself, on top of what is needed to go on with it:
 *
 * <pre>
 * □ ⟨ G !⟩, □ ⟨ H ?⟩, a field of □    the term alone
 * if □ …, switch □ …                  environment, term
 * a block, at a statement             environment, position of □, term
 * V · □ and other rows of operands    the values so far, environment, position of □, term
 * </pre>
 */
sealed interface Frame {
  /** Marks where a call began, so that the depth of the recursion can be counted. */
  enum Call implements Frame {
    CALL
  }

  /** A loop that waits for the accumulator with which to begin the turn {@code index}. */
  record Loop(Term.Repeat term, long index, long below, Environment environment) implements Frame {}

  /** read · □: what was read is on its way out through a guard. */
  record Read(Value.Function read) implements Frame {}

  /** store[index] := □: what is written is on its way in through a guard. */
  record Write(Span span, Value.Store store, long index) implements Frame {}
}
