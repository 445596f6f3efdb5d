package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import java.util.List;

/** The types of the paper's core: ★, ι and A ⇒ B. */
public final class CoreTypes {
  public static final Ground FUNCTION = new Ground.Function(1);
  private static final Type FUNCTION_TYPE = FUNCTION.type();

  private CoreTypes() {}

  public static Type arrow(Type from, Type to) {
    return Type.function(List.of(from), to);
  }

  /** ⌈ G ⌉. For a ground type of the core it is always the same object, so it can be a key. */
  public static Type typeOf(Ground ground) {
    return ground.equals(FUNCTION) ? FUNCTION_TYPE : ground.type();
  }
}
