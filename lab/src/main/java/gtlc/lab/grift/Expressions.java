package gtlc.lab.grift;

import static gtlc.lab.grift.Forms.body;
import static gtlc.lab.grift.Forms.clause;
import static gtlc.lab.grift.Forms.form;
import static gtlc.lab.sexp.Syntax.each;

import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes the expressions and bindings of one program in the forms that Grift has. */
final class Expressions implements Expr.Visitor<Sexp> {
  private final Names names = new Names();
  private final TypeText types = new TypeText();
  private final Casts casts;

  /** The lambdas of each letrec whose other bindings are being written. */
  private final Set<Variable> outOfReach = new HashSet<>();

  Expressions(Casts casts) {
    this.casts = casts;
  }

  Sexp of(Expr expr) {
    return expr.accept(this);
  }

  /** A value that the form around it casts to a type which does not depend on the value's own. */
  private Sexp operand(Expr expr) {
    return of(casts.implied(expr));
  }

  /** Brings a recursive binding into scope, before any value of its group is written. */
  void declare(Expr.Binding binding) {
    names.bind(binding.variable());
  }

  // (define x [: T] e)
  Sexp definition(Expr.Binding binding) {
    return form("define", binder(binding.variable(), binding.value()));
  }

  // (define (f formal ...) [: T] e ...)
  Sexp function(Expr.Binding binding) {
    Expr.Lambda lambda = (Expr.Lambda) binding.value();
    return names.scoped(
        () ->
            form(
                "define",
                form(names.of(binding.variable()), formals(lambda.parameters())),
                unlessDyn(lambda.body().type(), lambda.span()),
                body(operand(lambda.body()))));
  }

  // x [: T] e
  private List<Object> binder(Variable variable, Expr value) {
    // The value comes first, as the name is not in scope there.
    Sexp text = operand(value);
    return List.of(names.bind(variable), declared(variable, value), text);
  }

  private List<Object> declared(Variable variable, Expr value) {
    return Casts.isDeclared(value) ? annotation(variable.type(), variable.span()) : List.of();
  }

  private List<Sexp> formals(List<Variable> parameters) {
    return each(
        parameters,
        parameter -> {
          String name = names.bind(parameter);
          List<Object> type = unlessDyn(parameter.type(), parameter.span());
          return type.isEmpty() ? Sexp.atom(name) : clause(name, type);
        });
  }

  private List<Object> annotation(Type type, Span place) {
    return List.of(":", types.of(type, place));
  }

  private List<Object> unlessDyn(Type type, Span place) {
    return type == Type.Dyn.DYN ? List.of() : annotation(type, place);
  }

  @Override
  public Sexp visit(Expr.At at) {
    if (!casts.isWritten(at)) {
      return of(at.operand());
    }
    String label = at.label();
    return form(
        "ann",
        of(at.operand()),
        types.of(at.type(), at.span()),
        label == null ? List.of() : Atoms.label(label));
  }

  @Override
  public Sexp visit(Expr.Constant constant) {
    return Atoms.literal(constant.value(), constant.span());
  }

  @Override
  public Sexp visit(Expr.Use use) {
    if (outOfReach.contains(use.variable())) {
      throw Untranslatable.at(
          use.span(),
          "in Grift, a letrec binding that is not a lambda cannot call one that is, such as "
              + Printable.name(use.variable().name()));
    }
    return Sexp.atom(names.of(use.variable()));
  }

  // +  =  (lambda ([x : Int] [y : Int]) (+ x y))
  @Override
  public Sexp visit(Expr.PrimitiveValue value) {
    Span span = value.span();
    List<Variable> parameters = new ArrayList<>();
    for (Type type : value.primitive().parameters()) {
      parameters.add(new Variable(parameters.isEmpty() ? "x" : "y", type, span));
    }
    List<Expr> arguments = each(parameters, parameter -> new Expr.Use(span, parameter));
    Expr call = new Expr.PrimitiveCall(span, value.primitive(), arguments);
    return of(
        new Expr.Lambda(
            span, value.type(), parameters, Collections.nCopies(parameters.size(), span), call));
  }

  @Override
  public Sexp visit(Expr.PrimitiveCall call) {
    return form(Atoms.primitive(call.primitive(), call.span()), each(call.arguments(), this::of));
  }

  @Override
  public Sexp visit(Expr.Lambda lambda) {
    Expr result = lambda.body();
    return names.scoped(
        () ->
            form(
                "lambda",
                form(formals(lambda.parameters())),
                Casts.isDeclared(result) ? annotation(result.type(), lambda.span()) : List.of(),
                body(operand(result))));
  }

  @Override
  public Sexp visit(Expr.Call call) {
    return form(of(call.callee()), each(call.arguments(), this::operand));
  }

  @Override
  public Sexp visit(Expr.Let let) {
    return names.scoped(() -> form("let", form(clauses(let)), body(of(let.body()))));
  }

  private List<Sexp> clauses(Expr.Let let) {
    return each(let.bindings(), binding -> clause(binder(binding.variable(), binding.value())));
  }

  // (let* ([x e] [y f] …) b)  =  (let ([x e]) (let* ([y f] …) b))
  private Sexp nested(Expr.Let let) {
    List<Sexp> clauses = clauses(let);
    Sexp inner = of(let.body());
    for (int i = clauses.size() - 1; i >= 0; i--) {
      inner = form("let", form(clauses.get(i)), body(inner));
    }
    return inner;
  }

  @Override
  public Sexp visit(Expr.Letrec letrec) {
    return names.scoped(() -> form("letrec", form(group(letrec.bindings())), of(letrec.body())));
  }

  private List<Sexp> group(List<Expr.Binding> bindings) {
    bindings.forEach(this::declare);
    List<Expr.Binding> lambdas =
        bindings.stream().takeWhile(each -> isLambda(each.value())).toList();
    List<Sexp> clauses = new ArrayList<>(each(lambdas, this::recursive));
    lambdas.forEach(lambda -> outOfReach.add(lambda.variable()));
    clauses.addAll(each(bindings.subList(lambdas.size(), bindings.size()), this::recursive));
    lambdas.forEach(lambda -> outOfReach.remove(lambda.variable()));
    return clauses;
  }

  private Sexp recursive(Expr.Binding binding) {
    Sexp value = operand(binding.value());
    // What is only rewritten to a lambda, as a primitive is, must keep its turn among the others.
    boolean isRewritten = value.head().equals("lambda") && !isLambda(binding.value());
    return clause(
        names.of(binding.variable()),
        declared(binding.variable(), binding.value()),
        isRewritten ? form("begin", value) : value);
  }

  private static boolean isLambda(Expr value) {
    if (value instanceof Expr.At at && Casts.isDeclared(at)) {
      return isLambda(at.operand());
    }
    return value instanceof Expr.Lambda;
  }

  @Override
  public Sexp visit(Expr.If choice) {
    return form("if", of(choice.test()), of(choice.then()), of(choice.otherwise()));
  }

  @Override
  public Sexp visit(Expr.Cond cond) {
    return form(
        "cond",
        each(cond.clauses(), arm -> clause(of(arm.test()), of(arm.body()))),
        clause("else", of(cond.otherwise())));
  }

  @Override
  public Sexp visit(Expr.Switch choice) {
    return form(
        "switch",
        of(choice.key()),
        each(
            choice.arms(), arm -> clause(form(each(arm.keys(), Object::toString)), of(arm.body()))),
        clause("else", of(choice.otherwise())));
  }

  @Override
  public Sexp visit(Expr.And and) {
    return form("and", each(and.operands(), this::of));
  }

  @Override
  public Sexp visit(Expr.Or or) {
    return form("or", each(or.operands(), this::of));
  }

  @Override
  public Sexp visit(Expr.Begin begin) {
    return form("begin", each(begin.effects(), this::of), body(of(begin.result())));
  }

  @Override
  public Sexp visit(Expr.Repeat loop) {
    List<Sexp> bounds = List.of(of(loop.from()), of(loop.below()));
    return names.scoped(
        () ->
            form(
                "repeat",
                form(names.bind(loop.index()), bounds),
                form(binder(loop.accumulator(), loop.start())),
                operand(loop.body())));
  }

  @Override
  public Sexp visit(Expr.Tuple tuple) {
    return form("tuple", each(tuple.fields(), this::of));
  }

  @Override
  public Sexp visit(Expr.Field field) {
    return form("tuple-proj", of(field.tuple()), Integer.toString(field.index()));
  }

  @Override
  public Sexp visit(Expr.Store store) {
    String name = store.operation().spelling(store.storeType().kind());
    return form(name, each(store.operands(), this::of));
  }

  @Override
  public Sexp visit(Expr.Time time) {
    return form("time", of(time.operand()));
  }

  @Override
  public Sexp visit(Expr.Derived derived) {
    return switch (derived.form()) {
      case LET_STAR -> names.scoped(() -> nested((Expr.Let) derived.expansion()));
      case NAMED_LET, WHEN, UNLESS, INNER_DEFINE -> of(derived.expansion());
    };
  }
}
