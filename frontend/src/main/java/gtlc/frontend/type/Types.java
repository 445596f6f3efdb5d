package gtlc.frontend.type;

import gtlc.frontend.source.DeepStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The relations between types. Each costs at most the product of the two graphs, however large the
 * trees that they stand for: see Note [Types are graphs].
 */
public final class Types {
  private Types() {}

  /** A = B: the two unfold to the same tree. */
  public static boolean same(Type a, Type b) {
    return clash(a, b, /* leftMayBeDyn= */ false, /* rightMayBeDyn= */ false) == null;
  }

  /** A ∼ B: the two agree wherever neither is {@code Dyn}. */
  public static boolean consistent(Type a, Type b) {
    return clash(a, b) == null;
  }

  /** A ⊑ B: the first is the second with any number of parts replaced by {@code Dyn}. */
  public static boolean lessPrecise(Type less, Type more) {
    return clash(less, more, /* leftMayBeDyn= */ true, /* rightMayBeDyn= */ false) == null;
  }

  /**
   * The more precise side at each place of two consistent types. If that is one of the two, the
   * result is that very object.
   */
  public static Type meet(Type a, Type b) {
    if (lessPrecise(b, a)) {
      return a;
    }
    return lessPrecise(a, b) ? b : DeepStack.call(() -> new Meet().of(a, b));
  }

  /** The type in source syntax, for a message: one too long for that is abbreviated with "…". */
  public static String show(Type type) {
    return TypePrinter.print(type);
  }

  /** The types directly under the head constructor. A function's result comes last. */
  public static List<Type> parts(Type type) {
    Type head = type.unfold();
    if (head instanceof Type.Function function) {
      List<Type> parts = new ArrayList<>(function.parameters());
      parts.add(function.result());
      return parts;
    } else if (head instanceof Type.Tuple tuple) {
      return tuple.fields();
    }
    return head instanceof Type.Store store ? List.of(store.content()) : List.of();
  }

  /** Whether two unfolded types have one constructor, with the same number of parts. */
  public static boolean sameHead(Type a, Type b) {
    if (a instanceof Type.Function f && b instanceof Type.Function g) {
      return f.parameters().size() == g.parameters().size();
    } else if (a instanceof Type.Tuple s && b instanceof Type.Tuple t) {
      return s.fields().size() == t.fields().size();
    }
    return a == b || (a instanceof Type.Store && a.getClass() == b.getClass());
  }

  /** Two corresponding parts that make the types inconsistent, if there are any. */
  public static @Nullable TypePair clash(Type a, Type b) {
    return clash(a, b, /* leftMayBeDyn= */ true, /* rightMayBeDyn= */ true);
  }

  /** The relations are coinductive: a pair that comes up a second time is taken to hold. */
  private static @Nullable TypePair clash(
      Type a, Type b, boolean leftMayBeDyn, boolean rightMayBeDyn) {
    if (a == b) {
      return null;
    }
    Set<TypePair> assumed = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>();
    pending.push(b);
    pending.push(a);
    while (!pending.isEmpty()) {
      Type left = pending.pop().unfold();
      Type right = pending.pop().unfold();
      if (left == right
          || (leftMayBeDyn && left == Type.Dyn.DYN)
          || (rightMayBeDyn && right == Type.Dyn.DYN)) {
        continue;
      }
      if (!sameHead(left, right)) {
        return new TypePair(left, right);
      }
      if (assumed.add(new TypePair(left, right))) {
        List<Type> lefts = parts(left);
        List<Type> rights = parts(right);
        for (int i = lefts.size() - 1; i >= 0; i--) {
          pending.push(rights.get(i));
          pending.push(lefts.get(i));
        }
      }
    }
    return null;
  }
}
