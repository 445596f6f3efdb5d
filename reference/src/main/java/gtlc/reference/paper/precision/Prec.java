package gtlc.reference.paper.precision;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.syntax.CoreTypes;

/**
 * Two core types, and with them the derivation {@code c : A ⊑ A′}. There is at most one, so its
 * last rule and its premises are read off the types.
 */
public record Prec(Type less, Type more) {

  static final Prec UNKNOWN = refl(Type.Dyn.DYN);

  public enum Rule {
    /** unk⊑unk : ★ ⊑ ★ */
    UNK_UNK,
    /** unk⊑ : ⌈ G ⌉ ⊑ B → ★ ⊑ B */
    UNK,
    /** base⊑ : ι ⊑ ι */
    BASE,
    /** fun⊑ : A ⊑ C → B ⊑ D → A ⇒ B ⊑ C ⇒ D */
    FUN
  }

  public Prec {
    less = less.unfold();
    more = more.unfold();
  }

  /** Refl⊑. */
  public static Prec refl(Type type) {
    return new Prec(type, type);
  }

  /** fun⊑ c d. */
  static Prec fun(Prec c, Prec d) {
    return new Prec(CoreTypes.arrow(c.less, d.less), CoreTypes.arrow(c.more, d.more));
  }

  /** Whether there is a derivation. */
  public boolean holds() {
    return Types.lessPrecise(less, more);
  }

  boolean same(Prec other) {
    return Types.same(less, other.less) && Types.same(more, other.more);
  }

  public Rule rule() {
    if (less == Type.Dyn.DYN) {
      return more == Type.Dyn.DYN ? Rule.UNK_UNK : Rule.UNK;
    }
    return less instanceof Type.Function ? Rule.FUN : Rule.BASE;
  }

  /** The G of unk⊑. */
  public Ground ground() {
    return Ground.of(more);
  }

  /** The premise of unk⊑. */
  public Prec underInjection() {
    return new Prec(CoreTypes.typeOf(ground()), more);
  }

  /** The first premise of fun⊑. */
  public Prec domain() {
    return new Prec(
        ((Type.Function) less).parameters().get(0), ((Type.Function) more).parameters().get(0));
  }

  /** The second premise of fun⊑. */
  public Prec codomain() {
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
