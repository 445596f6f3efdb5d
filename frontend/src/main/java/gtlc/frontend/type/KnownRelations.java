package gtlc.frontend.type;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** {@link Types} with a memory, since a program may bring two large types together many times. */
public final class KnownRelations {
  private final Set<TypePair> consistent = new HashSet<>();
  private final Map<TypePair, Type> meets = new HashMap<>();

  public boolean consistent(Type a, Type b) {
    if (a == b || a == Type.Dyn.DYN || b == Type.Dyn.DYN) {
      return true;
    }
    TypePair pair = new TypePair(a, b);
    if (!consistent.contains(pair) && !Types.consistent(a, b)) {
      return false;
    }
    consistent.add(pair);
    return true;
  }

  public Type meet(Type a, Type b) {
    if (a == b || b == Type.Dyn.DYN) {
      return a;
    }
    return a == Type.Dyn.DYN
        ? b
        : meets.computeIfAbsent(new TypePair(a, b), pair -> Types.meet(a, b));
  }
}
