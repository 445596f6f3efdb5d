package gtlc.frontend.check;

import gtlc.frontend.explain.Demand;
import gtlc.frontend.read.Datum;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Type;
import java.util.List;

/** One or more expressions. The last gives the value, and takes the blame when that is cast. */
record Body(List<Expr> effects, Expr last) {
  static Body check(Checker checker, List<Datum> data) {
    if (data.size() == 1) {
      return new Body(List.of(), checker.check(data.get(0)));
    }
    List<Expr> all = checker.checkEach(data);
    return new Body(List.copyOf(all.subList(0, all.size() - 1)), all.get(all.size() - 1));
  }

  Expr toExpr() {
    return endingIn(last);
  }

  /** The body at a type that is known to be consistent with its own. */
  Expr castTo(Type type) {
    return endingIn(Checker.cast(last, type));
  }

  Expr at(Checker checker, Type type, Demand demand) {
    return endingIn(checker.at(last, type, demand));
  }

  private Expr endingIn(Expr result) {
    return effects.isEmpty()
        ? result
        : new Expr.Begin(result.span(), result.type(), effects, result);
  }
}
