package gtlc.backend.ir.represented;

/** What an operation does besides giving its result. */
public enum Effect {
  /** Nothing. It may read mutable state, so it keeps its place among the others. */
  NONE,
  /** It takes a few words of the heap. */
  ALLOCATION,
  /** It writes, prints or may fail. */
  ACTION,
  /** An action that also takes a little of the heap. */
  ALLOCATING_ACTION,
  /** It may take any amount of the heap, or run any of the program. */
  UNBOUNDED;

  /** Whether the operation can go if nothing uses its result. */
  public boolean isDroppable() {
    return this == NONE || this == ALLOCATION;
  }

  public boolean allocates() {
    return this != NONE && this != ACTION;
  }
}
