package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Bindings that all see one another: each is declared, and only then is each value checked. */
final class RecursiveGroup {
  /** The rest of the work on one binding, once all the names are in scope. */
  private sealed interface Value {
    Expr check(Checker checker);
  }

  private record Function(Header header, Type.Function type) implements Value {
    @Override
    public Expr check(Checker checker) {
      return header.check(checker, type);
    }
  }

  private record Annotated(Datum value, WrittenType annotation) implements Value {
    @Override
    public Expr check(Checker checker) {
      return checker.at(checker.check(value), annotation);
    }
  }

  private record Dynamic(Datum value) implements Value {
    @Override
    public Expr check(Checker checker) {
      return checker.cast(checker.check(value), Type.Dyn.DYN, null);
    }
  }

  private record Declared(Datum name, Variable variable, Value value, boolean isLambda) {}

  private final Checker checker;
  private final List<Declared> declared = new ArrayList<>();

  RecursiveGroup(Checker checker) {
    this.checker = checker;
  }

  /** Declares a function at the type in its header. */
  void declare(Datum name, Header header) {
    Type.Function type = header.declaredType(checker);
    declare(name, type, new Function(header, type), true);
  }

  /** Declares a binding of {@code letrec}: at its annotation, its lambda's header, or Dyn. */
  void declare(Binder binder) {
    boolean isLambda = !binder.isMalformed() && checker.keyword(binder.value()) == Keyword.LAMBDA;
    if (binder.annotation() != null) {
      WrittenType annotation = checker.types().read(binder.annotation());
      declare(
          binder.name(), annotation.type(), new Annotated(binder.value(), annotation), isLambda);
    } else if (isLambda) {
      try {
        declare(binder.name(), Header.ofLambda(checker, (Group) binder.value()));
      } catch (Rejection malformed) {
        checker.report(malformed.diagnostic());
      }
    } else {
      declare(binder.name(), Type.Dyn.DYN, new Dynamic(binder.value()), false);
    }
  }

  private void declare(Datum name, Type type, Value value, boolean isLambda) {
    declared.add(new Declared(name, new Variable(name.text(), type, name.span()), value, isLambda));
  }

  /** Brings the names into scope, and gives the bindings in the order they are made at run time. */
  List<Expr.Binding> check(String where) {
    List<Datum> names = new ArrayList<>();
    for (Declared each : declared) {
      checker.bind(each.variable());
      names.add(each.name());
    }
    Binder.requireDistinct(checker, names, where);
    List<Expr.Binding> lambdas = new ArrayList<>();
    List<Expr.Binding> others = new ArrayList<>();
    for (Declared each : declared) {
      Expr.Binding binding = new Expr.Binding(each.variable(), each.value().check(checker));
      (each.isLambda() ? lambdas : others).add(binding);
    }
    lambdas.addAll(others);
    return List.copyOf(lambdas);
  }
}
