package gtlc.reference;

/**
 * The kinds of frame F: a term with a hole □.
 *
 * <p>Note [Frames]. On the {@link Continuation} a frame is its kind, on top of what is needed to go
 * on with it. Each kind lists that here, from the bottom up. There is no object for the whole,
 * which would double the memory of a deep recursion.
 */
enum Frame {
  /** □ ⟨ G !⟩: the term. */
  INJECT,
  /** □ ⟨ H ?⟩: the term. */
  PROJECT,
  /** A field of a tuple □: the term. */
  FIELD,
  /** A field of a ★ □: the term. */
  PROJECT_FIELD,
  /** if □ …: environment, term. */
  IF,
  /** switch □ …: environment, term. */
  SWITCH,
  /** A block, at a statement: environment, position of □, term. */
  STATEMENT,
  /**
   * A row of operands, before its last: the values so far, environment, position of □, term, and
   * the kind of frame that waits for the last.
   */
  OPERAND,
  /** V · □: the other operands' values, term. So too the next four. */
  APPLY,
  PRIMITIVE,
  STORE,
  TUPLE,
  GUARD,
  /** tighten(□): the term. */
  TIGHTEN,
  /** A loop that waits for its first accumulator: environment, the two bounds, term. */
  REPEAT,
  /** A loop that waits for the accumulator of a turn: environment, bound, index, term. */
  TURN,
  /** read · □, on the way out through a guard: the function. */
  READ,
  /** store[index] := □, on the way in through a guard: span, store, index. */
  WRITE,
  /** Marks where the cast of a monotonic cell's element began. */
  ELEMENT,
  /** Marks where a call began, so that the depth of the recursion can be counted. */
  CALL
}
