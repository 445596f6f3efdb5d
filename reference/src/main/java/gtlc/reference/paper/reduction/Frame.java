package gtlc.reference.paper.reduction;

import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Display;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame F, which is a term with one subterm taken as the hole, and the frames around it. In the
 * core these are {@code □ · M}, {@code V · □}, {@code □ ⟨ G !⟩} and {@code □ ⟨ H ?⟩}.
 */
public final class Frame {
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
  public static int depth(@Nullable Frame frame) {
    return frame == null ? 0 : frame.depth;
  }

  /** F ⟦ M ⟧. */
  Abt plug(Abt filler) {
    return term.with(hole, filler);
  }

  /** For display: the same frame, with the far parts of a wide call or tuple left out. */
  Frame narrowed() {
    int width = term.parts().size();
    if (!Display.isWide(term)) {
      return this;
    }
    List<Abt> parts = new ArrayList<>();
    int from = Math.max(0, hole - 2);
    int to = Math.min(width, hole + 3);
    if (from > 0) {
      parts.addAll(from == 1 ? List.of(term.part(0)) : List.of(term.part(0), Display.ELLIPSIS));
    }
    int narrowHole = parts.size() + hole - from;
    parts.addAll(term.parts().subList(from, to));
    if (to < width) {
      parts.add(Display.ELLIPSIS);
    }
    return new Frame(new Abt(term.op(), parts), narrowHole, outer);
  }

  int hole() {
    return hole;
  }

  public @Nullable Frame outer() {
    return outer;
  }
}
