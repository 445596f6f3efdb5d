package gtlc.backend.importer;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.tree.Builder;
import gtlc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a term has become: an expression that has no name yet, and the type of the term. */
record Value(Expr<Core> expr, StaticType type) {
  static Value of(Atom atom) {
    return new Value(new Values<>(atom), StaticType.of(atom));
  }

  static Value of(Core operator, List<Atom> operands, @Nullable Span span, StaticType type) {
    return new Value(new Do<>(operator, operands, span), type);
  }

  static Value closure(Symbol function, StaticType type, Span span) {
    return new Value(new Closure<>(function, type, List.of(), span), type);
  }

  /** Computes the value now, ahead of whatever is added next. */
  Atom named(String name, Builder<Core> code) {
    return code.let(name, type, expr);
  }

  Atom named(Builder<Core> code) {
    return named("t", code);
  }
}
