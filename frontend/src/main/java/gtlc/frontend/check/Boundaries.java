package gtlc.frontend.check;

import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Variable;
import gtlc.runtime.outcome.Boundary;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the casts at which a value passes between two modules, so that blame can name them.
 *
 * <p>Note [Boundaries]. A value is another module's if it is an import, or is got from one by a
 * call, a field or a binding without a type. The first cast on it states what this module takes it
 * for. Blame on the value then falls on the other module, and blame on the context on this one. An
 * argument for another module's function crosses the other way.
 */
final class Boundaries {
  private final String here;

  /** For the exported variables of the whole program, the module that defines each. */
  private final Map<Variable, String> owners;

  /** For expressions and variables of this module, by identity. */
  private final IdentityHashMap<Object, String> givers = new IdentityHashMap<>();

  Boundaries(String here, Map<Variable, String> owners) {
    this.here = here;
    this.owners = owners;
  }

  void export(Variable variable, Source file) {
    if (variable.span().source().equals(file)) {
      owners.put(variable, here);
    }
  }

  /** Notes that the first belongs to whichever module the second does, and gives it back. */
  <T> T derived(T thing, Object from) {
    String giver = giver(from);
    if (giver != null) {
      givers.put(thing, giver);
    }
    return thing;
  }

  /** The boundary at a cast on this value, if there is one. */
  @Nullable Boundary of(Expr value) {
    String giver = giver(value);
    return giver == null ? null : new Boundary(giver, here);
  }

  @Nullable Boundary ofArgument(Expr argument, Expr callee) {
    String taker = giver(callee);
    String giver = Objects.requireNonNullElse(giver(argument), here);
    return taker == null || taker.equals(giver) ? of(argument) : new Boundary(giver, taker);
  }

  private @Nullable String giver(Object thing) {
    if (owners.isEmpty()) {
      return null;
    }
    Object key = thing instanceof Expr.Use use ? use.variable() : thing;
    return key instanceof Variable variable && owners.containsKey(variable)
        ? owners.get(variable)
        : givers.get(key);
  }
}
