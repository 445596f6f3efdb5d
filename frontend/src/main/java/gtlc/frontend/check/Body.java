package gtlc.frontend.check;

import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expressions and definitions, and then an expression. That gives the value, and takes the blame
 * when the value is cast.
 */
record Body(List<Program.Form> before, Expr last) {
  static Body check(Checker checker, List<Datum> data) {
    if (data.size() == 1) {
      return new Body(List.of(), checker.check(data.get(0)));
    }
    int outside = checker.scope().mark();
    int expected = checker.unbound().expect(data);
    List<Program.Form> before = Forms.ofBody(checker, data.subList(0, data.size() - 1));
    Body body = new Body(before, checker.check(data.get(data.size() - 1)));
    checker.unbound().forget(expected);
    checker.scope().restore(outside);
    return body;
  }

  Expr toExpr() {
    return endingIn(last);
  }

  /** The body at a type that is known to be consistent with its own. */
  Expr castTo(Checker checker, Type type, @Nullable Demand demand) {
    return endingIn(checker.cast(last, type, demand));
  }

  Expr at(Checker checker, Type type, Demand demand) {
    return endingIn(checker.at(last, type, demand));
  }

  private Expr endingIn(Expr result) {
    if (before.isEmpty()) {
      return result;
    }
    Nesting nesting = new Nesting(result);
    for (int i = before.size() - 1; i >= 0; i--) {
      before.get(i).accept(nesting);
    }
    return nesting.whole();
  }

  /** Puts each form around those after it. Expressions in a row share one {@code begin}. */
  private static final class Nesting implements Program.Form.Visitor<Void> {
    private final Deque<Expr> effects = new ArrayDeque<>();
    private Expr rest;

    Nesting(Expr result) {
      this.rest = result;
    }

    Expr whole() {
      if (!effects.isEmpty()) {
        rest = new Expr.Begin(rest.span(), rest.type(), List.copyOf(effects), rest);
        effects.clear();
      }
      return rest;
    }

    @Override
    public Void visit(Program.Define define) {
      return scope(new Expr.Let(rest.span(), rest.type(), List.of(define.binding()), whole()));
    }

    @Override
    public Void visit(Program.Functions functions) {
      return scope(new Expr.Letrec(rest.span(), rest.type(), functions.bindings(), whole()));
    }

    @Override
    public Void visit(Program.Result result) {
      effects.push(result.value());
      return null;
    }

    private Void scope(Expr definition) {
      rest = new Expr.Derived(Sugar.INNER_DEFINE, definition);
      return null;
    }
  }
}
