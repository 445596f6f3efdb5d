package gtlc.frontend.type;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;

/**
 * The relations between types. Each costs at most the product of the two graphs, however large the
 * trees that they stand for: see Note [Types are graphs]. A pass that asks about each node of a
 * program uses {@link KnownRelations}.
 */
public final class Types {
  private static final Parts PARTS = new Parts();

  private Types() {}

  /** A = B: the two unfold to the same tree. */
  public static boolean same(Type a, Type b) {
    return a == b || Relation.equality(Type::unfold).holds(a, b);
  }

  /** A ∼ B: the two agree wherever neither is {@code Dyn}. */
  public static boolean consistent(Type a, Type b) {
    return Relation.consistency(Type::unfold).holds(a, b);
  }

  /** A ⊑ B: the first is the second with any number of parts replaced by {@code Dyn}. */
  public static boolean lessPrecise(Type less, Type more) {
    return Relation.precision(Type::unfold).holds(less, more);
  }

  /** Whether any part of the type is {@code Dyn}, at any depth. */
  public static boolean hasDyn(Type type) {
    Set<Type> seen = new HashSet<>();
    for (Deque<Type> open = new ArrayDeque<>(List.of(type)); !open.isEmpty(); ) {
      Type next = open.remove().unfold();
      if (seen.add(next)) {
        open.addAll(parts(next));
      }
    }
    return seen.contains(Type.Dyn.DYN);
  }

  /**
   * The two parts that keep inconsistent types apart: the leftmost of those nearest the root. That
   * choice depends only on the trees, and not on how their cycles are written.
   */
  public static TypePair nearestClash(Type a, Type b) {
    Set<TypePair> seen = new HashSet<>();
    Deque<TypePair> open = new ArrayDeque<>(List.of(new TypePair(a.unfold(), b.unfold())));
    while (true) {
      TypePair pair = open.remove();
      if (pair.left() == Type.Dyn.DYN || pair.right() == Type.Dyn.DYN || !seen.add(pair)) {
        continue;
      } else if (!sameHead(pair.left(), pair.right())) {
        return pair;
      }
      List<Type> lefts = parts(pair.left());
      List<Type> rights = parts(pair.right());
      for (int i = 0; i < lefts.size(); i++) {
        open.add(new TypePair(lefts.get(i).unfold(), rights.get(i).unfold()));
      }
    }
  }

  /** The type in source syntax, for a message: one too long for that is abbreviated with "…". */
  public static String show(Type type) {
    return TypePrinter.print(type, part -> null, TypePrinter.MAX_LENGTH);
  }

  /** The types directly under the head constructor. A function's result comes last. */
  public static List<Type> parts(Type type) {
    return type.accept(PARTS);
  }

  /** See Note [Deferred meets]. */
  public static boolean isDeferred(Type type) {
    return type instanceof Type.Rec rec && rec.meet != null;
  }

  public static boolean hasDeferredPart(Type type) {
    for (Type part : parts(type)) {
      if (isDeferred(part)) {
        return true;
      }
    }
    return false;
  }

  /** The types that a deferred meet is the meet of, or else the type itself. */
  public static List<Type> factors(Type type) {
    return type instanceof Type.Rec rec && rec.meet != null ? rec.meet.factors() : List.of(type);
  }

  /** A type with the same head constructor, and these parts under it. */
  public static Type withParts(Type type, List<Type> parts) {
    return type.accept(
        new Type.Visitor<>() {

          @Override
          public Type visit(Type.Dyn dyn) {
            return dyn;
          }

          @Override
          public Type visit(Type.Base base) {
            return base;
          }

          @Override
          public Type visit(Type.Function function) {
            return Type.function(parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
          }

          @Override
          public Type visit(Type.Tuple tuple) {
            return Type.tuple(parts);
          }

          @Override
          public Type visit(Type.Ref ref) {
            return ref.kind().of(parts.get(0));
          }

          @Override
          public Type visit(Type.Vect vect) {
            return vect.kind().of(parts.get(0));
          }

          @Override
          public Type visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  /** Whether two unfolded types have one constructor, with the same number of parts. */
  public static boolean sameHead(Type a, Type b) {
    return a == b || (constructor(a).equals(constructor(b)) && parts(a).size() == parts(b).size());
  }

  /** A key for the constructor of an unfolded type. */
  static Object constructor(Type type) {
    if (type instanceof Type.Store store) {
      return store.kind();
    }
    return isAtomic(type) ? type : type.getClass();
  }

  /** Whether the type is ★ or a base type. There is just one node for each of those. */
  static boolean isAtomic(Type type) {
    return type == Type.Dyn.DYN || type instanceof Type.Base;
  }

  private static final class Parts implements Type.Visitor<List<Type>> {

    @Override
    public List<Type> visit(Type.Dyn dyn) {
      return List.of();
    }

    @Override
    public List<Type> visit(Type.Base base) {
      return List.of();
    }

    @Override
    public List<Type> visit(Type.Function function) {
      return new Signature(function);
    }

    @Override
    public List<Type> visit(Type.Tuple tuple) {
      return tuple.fields();
    }

    @Override
    public List<Type> visit(Type.Ref ref) {
      return List.of(ref.content());
    }

    @Override
    public List<Type> visit(Type.Vect vect) {
      return List.of(vect.content());
    }

    @Override
    public List<Type> visit(Type.Rec rec) {
      return rec.unfold().accept(this);
    }
  }

  /** A function's parameters and then its result, as a view that costs the same at any arity. */
  private static final class Signature extends AbstractList<Type> implements RandomAccess {
    private final Type.Function function;

    Signature(Type.Function function) {
      this.function = function;
    }

    @Override
    public Type get(int index) {
      return index == size() - 1 ? function.result() : function.parameters().get(index);
    }

    @Override
    public int size() {
      return function.parameters().size() + 1;
    }
  }
}
