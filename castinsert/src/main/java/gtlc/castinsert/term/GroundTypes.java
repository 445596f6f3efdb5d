package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.HashMap;
import java.util.Map;

/** One node for each ground type, since a wide one is costly to make and to compare. */
public final class GroundTypes {
  private final Map<Ground, Type> types = new HashMap<>();

  /** ⌈ G ⌉. */
  public Type of(Ground ground) {
    Type type = types.get(ground);
    if (type == null) {
      type = ground.type();
      types.put(ground, type);
    }
    return type;
  }
}
