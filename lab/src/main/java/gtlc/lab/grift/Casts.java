package gtlc.lab.grift;

import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Decides which casts of the typed tree must be written. Grift has our typing rules, so it makes by
 * itself each cast that a rule asks for. That leaves the program's own ascriptions, and the casts
 * to Dyn that an untyped module puts on every expression.
 */
final class Casts {
  private final Set<Source> untyped;

  /** The casts of untyped modules that the form around them makes needless. */
  private final IdentityHashMap<Expr.At, Boolean> needless = new IdentityHashMap<>();

  Casts(Set<Source> untyped) {
    this.untyped = untyped;
  }

  /** Whether a cast is written as {@code ann}. Ask before asking about the casts inside it. */
  boolean isWritten(Expr.At cast) {
    if (isAscription(cast)) {
      return true;
    }
    // A value that goes to Dyn and straight back is the same value, as in a call of a known
    // function.
    if (cast.operand() instanceof Expr.At inner
        && isLoosening(inner)
        && Types.same(inner.operand().type(), cast.type())) {
      needless.put(inner, true);
    }
    return isLoosening(cast) && !needless.containsKey(cast);
  }

  /** Whether a value or a body ends in a cast that a type on its binding or function can make. */
  static boolean isDeclared(Expr body) {
    return last(body) instanceof Expr.At cast && !isAscription(cast);
  }

  /** Notes that the form around a value or a body will cast it to its type, and gives it back. */
  Expr implied(Expr body) {
    if (last(body) instanceof Expr.At cast && !isAscription(cast) && cast.type() == Type.Dyn.DYN) {
      needless.put(cast, true);
      var unused = implied(cast.operand());
    }
    return body;
  }

  /** Only an ascription has a place of its own. Every other cast has that of its operand. */
  private static boolean isAscription(Expr.At cast) {
    return !cast.span().equals(cast.operand().span());
  }

  private boolean isLoosening(Expr.At cast) {
    return cast.type() == Type.Dyn.DYN
        && cast.operand().type() != Type.Dyn.DYN
        && untyped.contains(cast.span().source())
        && !isAscription(cast);
  }

  /** The last expression of a body, which is where the body's cast is. */
  private static Expr last(Expr body) {
    if (body instanceof Expr.Derived derived && derived.form() == Sugar.INNER_DEFINE) {
      Expr scope = derived.expansion();
      return last(scope instanceof Expr.Let let ? let.body() : ((Expr.Letrec) scope).body());
    }
    return body instanceof Expr.Begin begin ? last(begin.result()) : body;
  }
}
