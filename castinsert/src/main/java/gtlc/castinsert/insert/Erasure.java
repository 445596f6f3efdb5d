package gtlc.castinsert.insert;

import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.GroundTypes;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.launch.DeepThread;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Takes the types out of a typed tree, for the strategies that wrap nothing. In the tree that it
 * gives, every type is ★ or a ground type, so each cast is one injection or one projection.
 *
 * <p>Note [Erasure]. Whatever is passed to a function or put in a structure is a ★, and each
 * operation projects its operands. The two strategies differ only in the type that a value is
 * <i>held</i> at. Erased code holds it at ★. Transient code holds it at the ground type of its
 * static type, so the projection to that is the check: on entering a function, after a call or a
 * read, and where the source casts a ★. A value that has been checked once stays at its ground
 * type, and is not checked again.
 */
final class Erasure {
  private final boolean checks;
  private final GroundTypes groundTypes = new GroundTypes();
  private final Map<Variable, Variable> variables = new HashMap<>();

  /** The static result type of the lambda that a variable is bound to. */
  private final Map<Variable, Type> results = new HashMap<>();

  private final Rules anyType = new Rules(/* endsInDyn= */ false);
  private final Rules endingInDyn = new Rules(/* endsInDyn= */ true);

  Erasure(Strategy strategy) {
    this.checks = strategy.checksGroundTypes();
  }

  List<Program.Form> forms(List<Program.Form> forms) {
    Program.Form.Visitor<Program.Form> erased =
        new Program.Form.Visitor<>() {
          @Override
          public Program.Form visit(Program.Define define) {
            return new Program.Define(bindings(List.of(define.binding())).get(0));
          }

          @Override
          public Program.Form visit(Program.Functions functions) {
            return new Program.Functions(bindings(functions.bindings()));
          }

          @Override
          public Program.Form visit(Program.Result result) {
            return new Program.Result(dynamic(result.value()));
          }
        };
    return forms.stream().map(form -> form.accept(erased)).toList();
  }

  private Type ground(Type type) {
    return type.unfold() == DYN ? DYN : groundTypes.of(Ground.of(type));
  }

  /** See Note [Erasure]. */
  private Type held(Type type) {
    return checks ? ground(type) : DYN;
  }

  /** The erased expression at ★ or a ground type. A wrong value is blamed at its own place. */
  private Expr at(Expr expr, Type type) {
    DeepThread.poll();
    return convert(
        expr.accept(type == DYN ? endingInDyn : anyType), type, Label.ofErasedOperand(expr));
  }

  private Expr dynamic(Expr expr) {
    return at(expr, DYN);
  }

  /** In the typed tree an operand has just the type that its operation needs. */
  private Expr operand(Expr expr) {
    return at(expr, ground(expr.type()));
  }

  private static Expr convert(Expr erased, Type type, Label label) {
    if (erased.type().equals(type)) {
      return erased;
    }
    Span span = label.span();
    // Two ground types are not consistent, so the way from one to another leads through ★.
    boolean isDirect = erased.type() == DYN || type == DYN;
    return new Expr.At(
        span,
        type,
        isDirect ? erased : new Expr.At(span, DYN, erased),
        null,
        null,
        type == DYN ? null : label.explanation());
  }

  private static List<Expr> each(List<Expr> exprs, UnaryOperator<Expr> erase) {
    Expr[] erased = new Expr[exprs.size()];
    for (int i = 0; i < erased.length; i++) {
      erased[i] = erase.apply(exprs.get(i));
    }
    return List.of(erased);
  }

  private Variable declare(Variable variable, Type type) {
    Variable erased = new Variable(variable.name(), type, variable.span());
    variables.put(variable, erased);
    return erased;
  }

  /** A name for a lambda is known to be a function, as it is in an untyped module. */
  private List<Expr.Binding> bindings(List<Expr.Binding> bindings) {
    List<Expr> values = new ArrayList<>();
    for (Expr.Binding binding : bindings) {
      Variable variable = binding.variable();
      Expr.Lambda lambda = lambdaIn(binding.value());
      declare(variable, lambda == null ? held(variable.type()) : ground(lambda.type()));
      if (lambda != null) {
        results.put(variable, ((Type.Function) lambda.type()).result());
      }
      values.add(lambda == null ? binding.value() : lambda);
    }
    List<Expr.Binding> erased = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Variable variable = erased(bindings.get(i).variable());
      erased.add(new Expr.Binding(variable, at(values.get(i), variable.type())));
    }
    return List.copyOf(erased);
  }

  private Variable erased(Variable variable) {
    return Objects.requireNonNull(variables.get(variable), variable.name());
  }

  /** The lambda, if the expression is one under casts that it passes. */
  private static Expr.@Nullable Lambda lambdaIn(Expr expr) {
    if (!(expr instanceof Expr.At at)) {
      return expr instanceof Expr.Lambda lambda ? lambda : null;
    }
    Expr.Lambda lambda = lambdaIn(at.operand());
    Type type = at.type().unfold();
    return lambda != null && (type == DYN || Types.sameHead(type, lambda.type())) ? lambda : null;
  }

  /** Whether the callee is a lambda whose own checks already make sure of the call's result. */
  private boolean hasCheckedResult(Expr.Call call) {
    Type result = call.callee() instanceof Expr.Use use ? results.get(use.variable()) : null;
    return result != null && Types.sameHead(result.unfold(), call.type().unfold());
  }

  /** Each case gives an expression at ★ or at a ground type, whichever takes no cast. */
  private final class Rules implements Expr.Visitor<Expr> {
    /** If a ★ is wanted, each arm gives one, so that no injection waits on a tail call. */
    private final boolean endsInDyn;

    Rules(boolean endsInDyn) {
      this.endsInDyn = endsInDyn;
    }

    private Type armType(Expr choice) {
      return endsInDyn ? DYN : held(choice.type());
    }

    private Expr last(Expr expr) {
      DeepThread.poll();
      return expr.accept(this);
    }

    /** Checks what a call or a read gives. */
    private Expr received(Expr erased, Expr source) {
      return convert(erased, held(source.type()), new Label(source.span()));
    }

    @Override
    public Expr visit(Expr.At at) {
      Type type = held(at.type());
      // Any other operand has been checked for its own type, which has the same ground type.
      return type != DYN && at.operand().type().unfold() == DYN
          ? new Expr.At(
              at.span(), type, dynamic(at.operand()), at.label(), at.boundary(), at.explanation())
          : last(at.operand());
    }

    @Override
    public Expr visit(Expr.Constant constant) {
      return constant;
    }

    @Override
    public Expr visit(Expr.Use use) {
      return new Expr.Use(use.span(), erased(use.variable()));
    }

    /** The one wrapper that is left checks the operands of the primitive. */
    @Override
    public Expr visit(Expr.PrimitiveValue value) {
      return new Expr.At(value.span(), DYN, value);
    }

    @Override
    public Expr visit(Expr.PrimitiveCall call) {
      return new Expr.PrimitiveCall(
          call.span(), call.primitive(), each(call.arguments(), Erasure.this::operand));
    }

    // (lambda ([x : A] …) e)  =  (lambda (x …) (let ([x (x ⟨ G ?¬p⟩)] …) e))
    @Override
    public Expr visit(Expr.Lambda lambda) {
      List<Variable> parameters = new ArrayList<>();
      List<Expr.Binding> checked = new ArrayList<>();
      for (Variable parameter : lambda.parameters()) {
        Span formal = lambda.formals().get(parameters.size());
        Variable given = declare(parameter, DYN);
        parameters.add(given);
        Type type = held(parameter.type());
        if (type != DYN) {
          Expr check =
              new Expr.At(
                  formal,
                  type,
                  new Expr.Use(formal, given),
                  null,
                  null,
                  null,
                  /* blamesContext= */ true);
          checked.add(new Expr.Binding(declare(parameter, type), check));
        }
      }
      Expr body = new Expr.Let(lambda.span(), DYN, List.copyOf(checked), dynamic(lambda.body()));
      return new Expr.Lambda(
          lambda.span(), ground(lambda.type()), List.copyOf(parameters), lambda.formals(), body);
    }

    @Override
    public Expr visit(Expr.Call call) {
      Expr erased =
          new Expr.Call(
              call.span(),
              DYN,
              operand(call.callee()),
              each(call.arguments(), Erasure.this::dynamic));
      return hasCheckedResult(call) ? erased : received(erased, call);
    }

    @Override
    public Expr visit(Expr.Let let) {
      List<Expr.Binding> bindings = bindings(let.bindings());
      Expr body = last(let.body());
      return new Expr.Let(let.span(), body.type(), bindings, body);
    }

    @Override
    public Expr visit(Expr.Letrec letrec) {
      List<Expr.Binding> bindings = bindings(letrec.bindings());
      Expr body = last(letrec.body());
      return new Expr.Letrec(letrec.span(), body.type(), bindings, body);
    }

    @Override
    public Expr visit(Expr.If choice) {
      return conditional(choice, armType(choice));
    }

    private Expr conditional(Expr.If choice, Type type) {
      return new Expr.If(
          choice.span(),
          type,
          operand(choice.test()),
          at(choice.then(), type),
          at(choice.otherwise(), type));
    }

    @Override
    public Expr visit(Expr.Cond cond) {
      Type type = armType(cond);
      List<Expr.Clause> clauses = new ArrayList<>();
      for (Expr.Clause clause : cond.clauses()) {
        clauses.add(new Expr.Clause(operand(clause.test()), at(clause.body(), type)));
      }
      return new Expr.Cond(cond.span(), type, List.copyOf(clauses), at(cond.otherwise(), type));
    }

    @Override
    public Expr visit(Expr.Switch choice) {
      Type type = armType(choice);
      List<Expr.Arm> arms = new ArrayList<>();
      for (Expr.Arm arm : choice.arms()) {
        arms.add(new Expr.Arm(arm.keys(), at(arm.body(), type)));
      }
      return new Expr.Switch(
          choice.span(),
          type,
          operand(choice.key()),
          List.copyOf(arms),
          at(choice.otherwise(), type));
    }

    @Override
    public Expr visit(Expr.And and) {
      return connective(and, and.operands(), /* decisive= */ false);
    }

    @Override
    public Expr visit(Expr.Or or) {
      return connective(or, or.operands(), /* decisive= */ true);
    }

    /**
     * A last operand that is checked already gives the result as it is, so it stays a tail call.
     */
    private Expr connective(Expr form, List<Expr> operands, boolean decisive) {
      Span span = form.span();
      int tested =
          endsInDyn && checks && !operands.isEmpty() ? operands.size() - 1 : operands.size();
      List<Expr> tests = each(operands.subList(0, tested), Erasure.this::operand);
      Expr test =
          decisive ? new Expr.Or(span, form.type(), tests) : new Expr.And(span, form.type(), tests);
      if (tested == operands.size()) {
        return test;
      }
      Expr decided = dynamic(new Expr.Constant(span, new Literal.OfBool(decisive)));
      Expr rest = dynamic(operands.get(tested));
      return new Expr.If(span, DYN, test, decisive ? decided : rest, decisive ? rest : decided);
    }

    @Override
    public Expr visit(Expr.Begin begin) {
      List<Expr> effects = each(begin.effects(), anyType::last);
      Expr result = last(begin.result());
      return new Expr.Begin(begin.span(), result.type(), effects, result);
    }

    @Override
    public Expr visit(Expr.Repeat loop) {
      Type type = held(loop.accumulator().type());
      return new Expr.Repeat(
          loop.span(),
          declare(loop.index(), Type.Base.INT),
          operand(loop.from()),
          operand(loop.below()),
          declare(loop.accumulator(), type),
          at(loop.start(), type),
          at(loop.body(), type));
    }

    @Override
    public Expr visit(Expr.Tuple tuple) {
      return new Expr.Tuple(
          tuple.span(), ground(tuple.type()), each(tuple.fields(), Erasure.this::dynamic));
    }

    /** Without its type, a tuple need only be wide enough. */
    @Override
    public Expr visit(Expr.Field field) {
      Type type = held(field.tuple().type());
      Expr tuple = new Expr.At(field.tuple().span(), type, at(field.tuple(), type));
      return received(
          new Expr.Field(field.span(), DYN, tuple, field.index(), null, field.explanation()),
          field);
    }

    @Override
    public Expr visit(Expr.Store store) {
      StoreOperation operation = store.operation();
      int content = operation.allocates() || operation.writes() ? store.operands().size() - 1 : -1;
      List<Expr> operands = new ArrayList<>();
      for (Expr each : store.operands()) {
        operands.add(operands.size() == content ? dynamic(each) : operand(each));
      }
      Type type = operation.reads() ? DYN : ground(store.type());
      Expr erased = new Expr.Store(store.span(), type, operation, List.copyOf(operands));
      return operation.reads() ? received(erased, store) : erased;
    }

    @Override
    public Expr visit(Expr.Time time) {
      Expr operand = last(time.operand());
      return new Expr.Time(time.span(), operand.type(), operand);
    }

    /** With no check left on its body, a {@code when} itself asks for unit. */
    @Override
    public Expr visit(Expr.Derived derived) {
      return derived.form().isOneArmed() && !checks
          ? conditional((Expr.If) derived.expansion(), Type.Base.UNIT)
          : last(derived.expansion());
    }
  }
}
