package gtlc.lab.generate.draw;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.CHAR;
import static gtlc.frontend.type.Type.Base.FLOAT;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.frontend.type.Type.Base.UNIT;
import static gtlc.frontend.type.Type.Dyn.DYN;
import static gtlc.lab.features.Feature.BOXES;
import static gtlc.lab.features.Feature.CHARS;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.FLOATS;
import static gtlc.lab.features.Feature.MONOTONIC;
import static gtlc.lab.features.Feature.RECURSIVE_TYPES;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.features.Feature.VECTORS;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.features.Features;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Draws types. As an intended type, Dyn means a value of any kind. */
public final class IntendedTypes {
  private static final List<Type> BASES =
      List.of(INT, INT, INT, INT, BOOL, BOOL, FLOAT, FLOAT, CHAR, UNIT);

  private final Dice dice;
  private final Features features;

  /** In percent. Half of the programs have no monotonic store, as is usual among real ones. */
  private final int monotonicShare;

  private final List<Type> bases = new ArrayList<>(BASES);

  /** A program comes back to a few types, so that its variables find uses. */
  private final List<Type> favourites = new ArrayList<>();

  public IntendedTypes(Dice dice, Features features) {
    this.dice = dice;
    this.features = features;
    this.monotonicShare = features.has(MONOTONIC) ? dice.number(0, 0, 30, 70) : 0;
    Map.of(FLOAT, FLOATS, CHAR, CHARS, UNIT, CONTROL)
        .forEach((base, group) -> bases.removeIf(each -> each == base && !features.has(group)));
    for (int i = dice.between(1, 3); i > 0; i--) {
      favourites.add(
          features.has(RECURSIVE_TYPES) && dice.oneIn(5)
              ? recursive()
              : structure(dice.between(1, 2)));
    }
  }

  public List<Type> favourites() {
    return favourites;
  }

  public Type base() {
    return dice.pick(bases);
  }

  public Type any() {
    return dice.percent(30) ? dice.pick(favourites) : upToDepth(dice.number(0, 1, 1, 2));
  }

  /** A function, tuple, box, vector or recursive type. */
  public Type compound() {
    return dice.percent(50) ? dice.pick(favourites) : structure(dice.between(1, 2));
  }

  private Type upToDepth(int depth) {
    if (dice.oneIn(10)) {
      return DYN;
    }
    return depth == 0 || dice.percent(35) ? base() : structure(depth);
  }

  private Type structure(int depth) {
    Supplier<Type> part = () -> upToDepth(depth - 1);
    int kind = dice.below(12);
    if (kind < 1) {
      return dice.pick(features.primitives()).type();
    } else if (kind < 4 && features.has(TUPLES)) {
      return Type.tuple(dice.several(1, 3, i -> part.get()));
    } else if (kind >= 4 && kind < 6 && features.has(BOXES)) {
      return box(part.get());
    } else if (kind >= 6 && kind < 8 && features.has(VECTORS)) {
      return vector(part.get());
    }
    return Type.function(
        dice.several(dice.oneIn(4) ? 0 : 1, dice.between(1, 3), i -> part.get()), part.get());
  }

  public Type.Store box(Type content) {
    return (isMonotonic() ? Type.Store.Kind.MREF : Type.Store.Kind.REF).of(content);
  }

  public Type.Store vector(Type content) {
    return (isMonotonic() ? Type.Store.Kind.MVECT : Type.Store.Kind.VECT).of(content);
  }

  /** A box or a vector. The features must have one of them. */
  public Type.Store store(Type content) {
    return !features.has(VECTORS) || (features.has(BOXES) && dice.oneIn(2))
        ? box(content)
        : vector(content);
  }

  private boolean isMonotonic() {
    return dice.percent(monotonicShare);
  }

  /** The variable always sits under a function or a store, so that the type has values. */
  private Type recursive() {
    Type.Rec self = new Type.Rec("X");
    Type item = upToDepth(dice.below(2));
    Type next = Type.function(dice.several(0, 1, i -> base()), self);
    if (!features.has(TUPLES)) {
      self.define(dice.oneIn(2) ? next : Type.function(List.of(self, base()), item));
      return self;
    }
    if (features.has(BOXES, VECTORS) && dice.oneIn(3)) {
      Type pair = Type.tuple(List.of(item, self));
      self.define(dice.oneIn(3) ? vector(pair) : box(pair));
      return self;
    }
    self.define(
        switch (dice.below(7)) {
          case 0 -> Type.function(List.of(item), Type.tuple(List.of(base(), self)));
          case 1 -> Type.function(List.of(self, base()), item);
          case 2 -> Type.tuple(List.of(item, features.has(BOXES) ? box(next) : next));
          case 3 -> features.has(VECTORS) ? vector(Type.tuple(List.of(next, item))) : next;
          case 4 -> Type.tuple(List.of(next, Type.function(List.of(self), item)));
          default -> Type.tuple(List.of(item, next));
        });
    return self;
  }

  /** A type that differs from this one in some places, most often several and deep inside. */
  public Type distort(Type type) {
    return distort(type, 3);
  }

  private Type distort(Type type, int depth) {
    List<Type> parts = new ArrayList<>(Types.parts(type));
    if (parts.isEmpty() || depth == 0) {
      return dice.oneIn(6) ? structure(1) : base();
    } else if (dice.oneIn(5)) {
      parts.add(0, base());
      return dice.oneIn(2) ? structure(1) : Types.withParts(type, parts);
    }
    int surely = dice.below(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      if (i == surely || dice.percent(50)) {
        parts.set(i, distort(parts.get(i), depth - 1));
      }
    }
    return Types.withParts(type, parts);
  }

  /** A type that is less precise than both. */
  public static Type common(Type a, Type b) {
    if (Types.same(a, b)) {
      return a;
    } else if (a == DYN
        || b == DYN
        || (a instanceof Type.Rec && b instanceof Type.Rec)
        || !Ground.of(a).equals(Ground.of(b))) {
      return DYN;
    }
    List<Type> parts = new ArrayList<>();
    for (int i = 0; i < Types.parts(a).size(); i++) {
      parts.add(common(Types.parts(a).get(i), Types.parts(b).get(i)));
    }
    return Types.withParts(a, parts);
  }
}
