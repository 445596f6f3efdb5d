package gtlc.reference.paper;

import gtlc.castinsert.CastPrinter;
import gtlc.castinsert.Ground;
import gtlc.frontend.Type;
import gtlc.frontend.Types;
import java.util.List;

/**
 * Two core types, and with them the derivation {@code c : A ⊑ A′}. There is at most one, so its
 * last rule and its premises are read off the types.
 */
record Prec(Type less, Type more) {
  static final Ground FUNCTION = new Ground.Function(1);
  static final Prec UNKNOWN = refl(Type.Dyn.DYN);

  private static final Type FUNCTION_TYPE = FUNCTION.type();

  enum Rule {
    /** unk⊑unk : ★ ⊑ ★ */
    UNK_UNK,
    /** unk⊑ : ⌈ G ⌉ ⊑ B → ★ ⊑ B */
    UNK,
    /** base⊑ : ι ⊑ ι */
    BASE,
    /** fun⊑ : A ⊑ C → B ⊑ D → A ⇒ B ⊑ C ⇒ D */
    FUN
  }

  Prec {
    less = less.unfold();
    more = more.unfold();
  }

  /** Refl⊑. */
  static Prec refl(Type type) {
    return new Prec(type, type);
  }

  /** fun⊑ c d. */
  static Prec fun(Prec c, Prec d) {
    return new Prec(arrow(c.less, d.less), arrow(c.more, d.more));
  }

  static Type arrow(Type from, Type to) {
    return Type.function(List.of(from), to);
  }

  /** ⌈ G ⌉. For a ground type of the core it is always the same object, so it can be a key. */
  static Type typeOf(Ground ground) {
    return ground.equals(FUNCTION) ? FUNCTION_TYPE : ground.type();
  }

  /** Whether there is a derivation. */
  boolean holds() {
    return Types.lessPrecise(less, more);
  }

  boolean same(Prec other) {
    return Types.same(less, other.less) && Types.same(more, other.more);
  }

  Rule rule() {
    if (less == Type.Dyn.DYN) {
      return more == Type.Dyn.DYN ? Rule.UNK_UNK : Rule.UNK;
    }
    return less instanceof Type.Function ? Rule.FUN : Rule.BASE;
  }

  /** The G of unk⊑. */
  Ground ground() {
    return Ground.of(more);
  }

  /** The premise of unk⊑. */
  Prec underInjection() {
    return new Prec(typeOf(ground()), more);
  }

  /** The first premise of fun⊑. */
  Prec domain() {
    return new Prec(
        ((Type.Function) less).parameters().get(0), ((Type.Function) more).parameters().get(0));
  }

  /** The second premise of fun⊑. */
  Prec codomain() {
    return new Prec(((Type.Function) less).result(), ((Type.Function) more).result());
  }

  @Override
  public String toString() {
    return side(less) + " ⊑ " + side(more);
  }

  private static String side(Type type) {
    String text = CastPrinter.sketch(type);
    return type instanceof Type.Function ? "(" + text + ")" : text;
  }
}
