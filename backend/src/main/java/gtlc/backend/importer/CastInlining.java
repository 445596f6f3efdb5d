package gtlc.backend.importer;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.tree.Builder;
import gtlc.castinsert.term.Ground;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds casts and calls. When optimising, a function cast whose operand or whose call is in sight
 * becomes the lambda of the calculus right there, so the function stays known and no wrapper is
 * allocated.
 */
final class CastInlining {
  /** Past these, a cast of a named function stays a cast: code must not grow, nor hops stack. */
  private static final int MAX_ARITY = 16;

  private static final int MAX_HOPS = 2;

  private record Known(int arity, int hops) {}

  private final boolean enabled;
  private final Builder<Core> code;
  private final SideTable<Known> known = new SideTable<>();

  private final @Nullable WrapperLambdas wrapperLambdas;

  CastInlining(boolean enabled, boolean wrapsInLambdas, Builder<Core> code) {
    this.wrapperLambdas = wrapsInLambdas ? new WrapperLambdas(code, this) : null;
    this.enabled = enabled;
    this.code = code;
  }

  Symbol declare(String name, int arity, StaticType result, Span span) {
    Symbol symbol = code.supply().symbol(name, result, span);
    known.put(symbol, new Known(arity, 0));
    return symbol;
  }

  Value cast(Core.Cast cast, Value operand) {
    if (cast.from().unfold().equals(cast.to().unfold())) {
      return operand;
    }
    Value lambda = wrapperLambdas == null ? null : wrapperLambdas.expand(cast, operand);
    if (lambda != null) {
      return lambda;
    }
    StaticType target = StaticType.of(cast.to());
    if (enabled && operand.expr() instanceof Closure<Core> closure) {
      Known function = known.require(closure.function());
      if (CastTerms.accepts(cast, function.arity()) && function.arity() <= MAX_ARITY) {
        if (leavesPartsAlone(cast, function.arity())) {
          return Value.closure(closure.function(), target, closure.span());
        } else if (function.hops() < MAX_HOPS) {
          return Value.closure(forwarder(closure, function, cast), target, closure.span());
        }
      }
    }
    return Value.of(cast, List.of(operand.named(code)), cast.origin().label().span(), target);
  }

  /** The arguments of a call through a function cast, as the function behind it gets them. */
  List<Atom> castArguments(Core.Cast cast, List<? extends Atom> arguments) {
    List<Atom> checked = new ArrayList<>();
    for (Atom argument : arguments) {
      Core.Cast part = cast.part(checked.size(), arguments.size());
      checked.add(cast(part, Value.of(argument)).named(code));
    }
    return checked;
  }

  /** The arguments are computed only after the callee. */
  Value call(Value callee, int arity, Supplier<List<Atom>> arguments, Span span) {
    StaticType result = callee.type().part(arity);
    if (callee.expr() instanceof Closure<Core> closure) {
      return new Value(new Call<>(closure.function(), arguments.get(), span), result);
    } else if (enabled
        && callee.expr() instanceof Do<Core> done
        && done.operator() instanceof Core.Cast cast
        && !leavesPartsAlone(cast, arity)) {
      Atom function = projected(cast, done.operand(0), arity);
      return applyThrough(cast, function, arguments.get(), span);
    }
    return apply(callee.named(code), arguments.get(), span);
  }

  private static Value apply(Atom function, List<Atom> arguments, Span span) {
    StaticType result = StaticType.of(function).part(arguments.size());
    return Value.of(new Core.Apply(), Lists.concat(List.of(function), arguments), span, result);
  }

  /** The operand of a function cast, after the one check that does not wait for a call. */
  Atom projected(Core.Cast cast, Atom operand, int arity) {
    if (TypeTags.of(cast.from()) != TypeTags.ANY) {
      return operand;
    }
    Type ground = new Ground.Function(arity).type();
    Core.Cast projection = new Core.Cast(cast.from(), ground, cast.origin(), cast.negated());
    return cast(projection, Value.of(operand)).named(code);
  }

  /** {@code f (x : B ⇒¬p A) : A′ ⇒p B′}. */
  Value applyThrough(Core.Cast cast, Atom function, List<? extends Atom> arguments, Span span) {
    Value result = apply(function, castArguments(cast, arguments), span);
    return cast(cast.part(arguments.size(), arguments.size()), result);
  }

  List<Var> parameters(StaticType function, int arity) {
    List<Var> parameters = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      parameters.add(code.supply().variable("argument", function.part(i)));
    }
    return parameters;
  }

  /** {@code ƛ x. f (x : B ⇒¬p A) : A′ ⇒p B′}. */
  private Symbol forwarder(Closure<Core> target, Known function, Core.Cast cast) {
    int arity = function.arity();
    StaticType type = StaticType.of(cast.to());
    String name = target.function().name() + "$cast";
    Symbol symbol = code.supply().symbol(name, type.part(arity), target.function().span());
    known.put(symbol, new Known(arity, function.hops() + 1));
    List<Var> parameters = parameters(type, arity);
    int outer = code.open();
    Expr<Core> call = new Call<>(target.function(), castArguments(cast, parameters), target.span());
    Value result = new Value(call, StaticType.resultOf(target.function()));
    Block<Core> body = code.close(outer, cast(cast.part(arity, arity), result).expr());
    code.define(new Definition<>(symbol, parameters, body));
    return symbol;
  }

  private static boolean leavesPartsAlone(Core.Cast cast, int arity) {
    for (int i = 0; i <= arity; i++) {
      if (!TypeTags.part(cast.from(), i).equals(TypeTags.part(cast.to(), i))) {
        return false;
      }
    }
    return true;
  }
}
