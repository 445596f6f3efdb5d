package gtlc.reference;

import static gtlc.reference.Primitives.bool;
import static gtlc.reference.Primitives.integer;

import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.runtime.io.Console;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the typed tree, and casts values as it goes. Every other engine reads the cast term, so
 * this one alone can show a fault in cast insertion.
 */
public final class TreeEvaluator {
  /** Is told what a run really does. */
  public interface Observer {
    void evaluating(Expr expr);

    void casting(CastKind kind);

    /** A primitive has given this integer. */
    default void computed(long integer) {}
  }

  /** The variables of one call or one turn of a loop. A letrec's are absent until they are made. */
  private record Scope(Map<Variable, Value> values, @Nullable Scope outer) {
    Scope(@Nullable Scope outer) {
      this(new HashMap<>(4), outer);
    }
  }

  private record Closure(Expr.Lambda lambda, Scope scope) implements Value.Function {}

  private final Console console;
  private final Budget budget;
  private final Observer observer;
  private final Primitives primitives;
  private final ValueCasts casts;
  private final ShallowChecks shallow;
  private final boolean isErased;

  private TreeEvaluator(Strategy strategy, Console console, Budget budget, Observer observer) {
    this.console = console;
    this.budget = budget;
    this.observer = observer;
    this.primitives = new Primitives(console);
    this.casts = new ValueCasts(strategy, this::apply, budget, observer);
    this.shallow = new ShallowChecks(strategy, casts);
    this.isErased = strategy.erasesTypes();
  }

  /** Runs the program and flushes its output. Gives up after this many expressions and casts. */
  public static Outcome run(
      Program program,
      Strategy strategy,
      InputStream input,
      OutputStream output,
      long steps,
      Observer observer) {
    String file = program.source().name();
    Console console = new Console(input, output);
    TreeEvaluator evaluator =
        new TreeEvaluator(strategy, console, new Budget(file, steps), observer);
    try {
      Outcome outcome = evaluator.run(program, file);
      console.flush();
      return console.withWarning(outcome, file);
    } catch (OutputFailure failure) {
      return failure.outcome();
    }
  }

  private Outcome run(Program program, String file) {
    try {
      run(program.forms(), new Scope(null));
      return new Outcome.Finished();
    } catch (Halt halt) {
      return halt.outcome();
    } catch (StackOverflowError exhausted) {
      return new Outcome.Exhausted(file, Outcome.Resource.STACK);
    } catch (OutOfMemoryError exhausted) {
      return new Outcome.Exhausted(file, Outcome.Resource.HEAP);
    }
  }

  private void run(List<Program.Form> forms, Scope scope) {
    Program.Form.Visitor<Void> runner =
        new Program.Form.Visitor<>() {

          @Override
          public Void visit(Program.Define define) {
            bind(List.of(define.binding()), scope);
            return null;
          }

          @Override
          public Void visit(Program.Functions functions) {
            bind(functions.bindings(), scope);
            return null;
          }

          @Override
          public Void visit(Program.Result result) {
            Expr value = result.value();
            ValuePrinter.printResult(
                evaluate(value, scope), isErased ? Type.Dyn.DYN : value.type(), console, budget);
            return null;
          }
        };
    forms.forEach(form -> form.accept(runner));
  }

  /** A use points to its variable, so a {@code let} and a {@code letrec} bind alike. */
  private void bind(List<Expr.Binding> bindings, Scope scope) {
    for (Expr.Binding binding : bindings) {
      scope.values().put(binding.variable(), evaluate(binding.value(), scope));
    }
  }

  /** Loops on the expression in tail position, so that a tail call takes no stack. */
  private Value evaluate(Expr first, Scope outermost) {
    Evaluation evaluation = new Evaluation(outermost);
    Expr expr = first;
    while (true) {
      budget.spendStep();
      observer.evaluating(expr);
      evaluation.tail = null;
      Value value = expr.accept(evaluation);
      if (evaluation.tail == null) {
        return value;
      }
      expr = evaluation.tail;
    }
  }

  /** The value of an expression that an operation looks at. */
  private Value operand(Expr expr, Scope scope) {
    return shallow.used(evaluate(expr, scope), expr);
  }

  /** What a call, a field or a read gives. */
  private Value received(Value value, Expr form) {
    return shallow.checked(value, form.type(), new Label(form.span()));
  }

  /** Gives an expression's value, or else runs it as far as the part that will give that. */
  private final class Evaluation implements Expr.Visitor<Value> {
    private Scope scope;
    private @Nullable Expr tail;

    Evaluation(Scope scope) {
      this.scope = scope;
    }

    private Value continueWith(Expr rest) {
      tail = rest;
      return Value.UNIT;
    }

    @Override
    public Value visit(Expr.At at) {
      if (shallow.checks(at.type())) {
        return shallow.checked(evaluate(at.operand(), scope), at.type(), Label.of(at));
      } else if (isErased || casts.vanishes(at.operand().type(), at.type())) {
        return continueWith(at.operand());
      }
      return casts.cast(
          evaluate(at.operand(), scope), at.operand().type(), at.type(), Label.of(at));
    }

    @Override
    public Value visit(Expr.Constant constant) {
      return shallow.made(Value.of(constant.value()), constant.type());
    }

    @Override
    public Value visit(Expr.Use use) {
      return lookUp(use, scope);
    }

    @Override
    public Value visit(Expr.PrimitiveValue value) {
      Value function = primitiveValue(value);
      return isErased
          ? casts.cast(function, value.type(), Type.Dyn.DYN, new Label(value.span()))
          : function;
    }

    @Override
    public Value visit(Expr.PrimitiveCall call) {
      Value[] operands = new Value[call.arguments().size()];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = operand(call.arguments().get(i), scope);
      }
      return shallow.made(primitive(call.span(), call.primitive(), operands), call.type());
    }

    @Override
    public Value visit(Expr.Lambda lambda) {
      return shallow.made(new Closure(lambda, scope), lambda.type());
    }

    @Override
    public Value visit(Expr.Call call) {
      Value callee = operand(call.callee(), scope);
      Value[] arguments = evaluateAll(call.arguments(), scope);
      if (!(callee instanceof Closure closure) || shallow.checks(call.type())) {
        return received(apply(callee, arguments), call);
      }
      scope = enter(closure, arguments);
      return continueWith(closure.lambda().body());
    }

    @Override
    public Value visit(Expr.Let let) {
      bind(let.bindings(), scope);
      return continueWith(let.body());
    }

    @Override
    public Value visit(Expr.Letrec letrec) {
      bind(letrec.bindings(), scope);
      return continueWith(letrec.body());
    }

    @Override
    public Value visit(Expr.If choice) {
      return continueWith(bool(operand(choice.test(), scope)) ? choice.then() : choice.otherwise());
    }

    @Override
    public Value visit(Expr.Cond cond) {
      for (Expr.Clause clause : cond.clauses()) {
        if (bool(operand(clause.test(), scope))) {
          return continueWith(clause.body());
        }
      }
      return continueWith(cond.otherwise());
    }

    @Override
    public Value visit(Expr.Switch choice) {
      Long key = integer(operand(choice.key(), scope));
      for (Expr.Arm arm : choice.arms()) {
        if (arm.keys().contains(key)) {
          return continueWith(arm.body());
        }
      }
      return continueWith(choice.otherwise());
    }

    @Override
    public Value visit(Expr.And and) {
      return shallow.made(shortCircuit(and.operands(), false, scope), and.type());
    }

    @Override
    public Value visit(Expr.Or or) {
      return shallow.made(shortCircuit(or.operands(), true, scope), or.type());
    }

    @Override
    public Value visit(Expr.Begin begin) {
      evaluateAll(begin.effects(), scope);
      return continueWith(begin.result());
    }

    @Override
    public Value visit(Expr.Repeat loop) {
      return repeat(loop, scope);
    }

    @Override
    public Value visit(Expr.Tuple tuple) {
      return shallow.made(
          new Value.Tuple(List.of(evaluateAll(tuple.fields(), scope))), tuple.type());
    }

    @Override
    public Value visit(Expr.Field field) {
      return received(field(field, evaluate(field.tuple(), scope)), field);
    }

    @Override
    public Value visit(Expr.Store store) {
      StoreOperation operation = store.operation();
      Value[] operands = new Value[store.operands().size()];
      for (int i = 0; i < operands.length; i++) {
        Expr operand = store.operands().get(i);
        boolean isContent =
            i == operands.length - 1 && (operation.allocates() || operation.writes());
        operands[i] = isContent ? evaluate(operand, scope) : operand(operand, scope);
      }
      Value result = store(store, operands);
      return operation.reads() ? received(result, store) : shallow.made(result, store.type());
    }

    @Override
    public Value visit(Expr.Time time) {
      primitive(time.span(), Primitive.TIMER_START);
      Value timed = evaluate(time.operand(), scope);
      primitive(time.span(), Primitive.TIMER_STOP);
      primitive(time.span(), Primitive.TIMER_REPORT);
      return timed;
    }

    @Override
    public Value visit(Expr.Derived derived) {
      if (isErased
          && derived.form().isOneArmed()
          && derived.expansion() instanceof Expr.If choice) {
        Expr arm = bool(operand(choice.test(), scope)) ? choice.then() : choice.otherwise();
        return shallow.made(operand(arm, scope), derived.type());
      }
      return continueWith(derived.expansion());
    }
  }

  private ValueCasts.Native primitiveValue(Expr.PrimitiveValue value) {
    return all -> primitive(value.span(), value.primitive(), all);
  }

  private Value[] evaluateAll(List<Expr> exprs, Scope scope) {
    Value[] values = new Value[exprs.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(exprs.get(i), scope);
    }
    return values;
  }

  private static Value lookUp(Expr.Use use, Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.outer()) {
      Value value = scope.values().get(use.variable());
      if (value != null) {
        return value;
      }
    }
    throw Halt.error(use.span(), Fault.readTooEarly(use.variable().name()));
  }

  private Value apply(Value callee, Value... arguments) {
    return callee instanceof Closure closure
        ? evaluate(closure.lambda().body(), enter(closure, arguments))
        : ((ValueCasts.Native) callee).call(arguments);
  }

  private Scope enter(Closure closure, Value[] arguments) {
    Scope scope = new Scope(closure.scope());
    for (int i = 0; i < arguments.length; i++) {
      Variable parameter = closure.lambda().parameters().get(i);
      Label label = new Label(closure.lambda().formals().get(i)).negate();
      scope.values().put(parameter, shallow.checked(arguments[i], parameter.type(), label));
    }
    return scope;
  }

  private Value primitive(Span span, Primitive primitive, Value... arguments) {
    try {
      Value result = primitives.apply(primitive, arguments);
      if (result instanceof Value.Int integer) {
        observer.computed(integer.value());
      }
      return result;
    } catch (Fault fault) {
      throw Halt.error(span, fault);
    }
  }

  private Value shortCircuit(List<Expr> operands, boolean decisive, Scope scope) {
    for (Expr operand : operands) {
      if (bool(operand(operand, scope)) == decisive) {
        return new Value.Bool(decisive);
      }
    }
    return new Value.Bool(!decisive);
  }

  private Value repeat(Expr.Repeat loop, Scope scope) {
    long from = integer(operand(loop.from(), scope));
    long below = integer(operand(loop.below(), scope));
    Value accumulator = evaluate(loop.start(), scope);
    for (long index = from; index < below; index++) {
      Scope turn = new Scope(scope);
      turn.values().put(loop.index(), shallow.made(new Value.Int(index), Type.Base.INT));
      turn.values().put(loop.accumulator(), accumulator);
      accumulator = evaluate(loop.body(), turn);
    }
    return accumulator;
  }

  private Value field(Expr.Field field, Value tuple) {
    if (!isErased && field.tuple().type().unfold() != Type.Dyn.DYN) {
      return ((Value.Tuple) tuple).fields().get(field.index());
    }
    observer.casting(CastKind.FIELD_OF_DYN);
    Label label = isErased ? Label.ofErasedField(field) : Label.of(field);
    return Projections.field((Value.Injected) tuple, field.index(), label);
  }

  private Value store(Expr.Store store, Value[] operands) {
    Value first = operands[0];
    try {
      return switch (store.operation()) {
        case BOX -> Value.Cells.box(store.storeType(), first);
        case UNBOX -> casts.read(store, first, 0);
        case BOX_SET -> write(store, first, 0, operands[1]);
        case VECTOR -> Value.Cells.vector(store.storeType(), integer(first), operands[1]);
        case VECTOR_REF -> casts.read(store, first, integer(operands[1]));
        case VECTOR_SET -> write(store, first, integer(operands[1]), operands[2]);
        case VECTOR_LENGTH -> new Value.Int(((Value.Store) first).length());
      };
    } catch (Fault fault) {
      throw Halt.error(store.span(), fault);
    }
  }

  private Value write(Expr.Store form, Value store, long index, Value content) {
    casts.write(form, store, index, content);
    return Value.UNIT;
  }
}
