package gtlc.reference.paper.reduction;

import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Op;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A closed term, taken apart into a redex and the ξ frames around it. The search for the next redex
 * starts from the last, so a step costs the same however deep the term has grown.
 *
 * @param focus the redex; or the whole term, if that is a value, blame or a run-time error
 * @param frames innermost first
 */
public record State(Abt focus, @Nullable Frame frames) {
  public static State of(Abt term) {
    return refocus(term, null);
  }

  private static State refocus(Abt start, @Nullable Frame around) {
    Abt term = start;
    Frame frames = around;
    while (frames != null && (term.isValue() || term.isBlame())) {
      term = frames.plug(term);
      frames = frames.outer();
    }
    for (int hole = hole(term); hole >= 0 && !term.part(hole).isBlame(); hole = hole(term)) {
      frames = new Frame(term, hole, frames);
      term = term.part(hole);
    }
    return new State(term, frames);
  }

  /** The first subterm that a frame can hold and that is not yet a value, or -1. */
  static int hole(Abt term) {
    int holes = term.op().holes(term.parts().size());
    for (int i = 0; i < holes; i++) {
      if (!term.part(i).isValue()) {
        return i;
      }
    }
    return -1;
  }

  public boolean isValue() {
    return focus.isValue();
  }

  public boolean isBlame() {
    return focus.isBlame();
  }

  public boolean isReducible() {
    return !isValue() && !isBlame() && !(focus.op() instanceof Op.Fail);
  }

  /** ξ: F ⟦ M ⟧ ⟶ F ⟦ N ⟧ where M ⟶ N, once for each frame. A run-time error drops them all. */
  State replaceRedex(Abt reduct) {
    return refocus(reduct, reduct.op() instanceof Op.Fail ? null : frames);
  }

  /** M ⟶ N, for a reducible term of the core. */
  public State step() {
    Function<Abt, Step> noAdditions =
        redex -> {
          throw new IllegalStateException("no rule of the core applies to " + redex);
        };
    return replaceRedex(Reduction.contract(focus, noAdditions).reduct());
  }

  /** The term, put together again. */
  public Abt term() {
    Abt term = focus;
    for (Frame frame = frames; frame != null; frame = frame.outer()) {
      term = frame.plug(term);
    }
    return term;
  }
}
