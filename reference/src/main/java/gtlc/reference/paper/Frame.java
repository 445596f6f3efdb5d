package gtlc.reference.paper;

import org.jspecify.annotations.Nullable;

/**
 * A frame F, which is a term with one subterm taken as the hole, and the frames around it. In the
 * core these are {@code □ · M}, {@code V · □}, {@code □ ⟨ G !⟩} and {@code □ ⟨ H ?⟩}.
 */
final class Frame {
  private final Abt term;
  private final int hole;
  private final @Nullable Frame outer;
  private final int depth;

  Frame(Abt term, int hole, @Nullable Frame outer) {
    this.term = term;
    this.hole = hole;
    this.outer = outer;
    this.depth = depth(outer) + 1;
  }

  /** How many frames there are, from this one outwards. */
  static int depth(@Nullable Frame frame) {
    return frame == null ? 0 : frame.depth;
  }

  /** F ⟦ M ⟧. */
  Abt plug(Abt filler) {
    return term.with(hole, filler);
  }

  int hole() {
    return hole;
  }

  @Nullable Frame outer() {
    return outer;
  }
}
