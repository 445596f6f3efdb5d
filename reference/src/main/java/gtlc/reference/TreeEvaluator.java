package gtlc.reference;

import static gtlc.reference.Primitives.bool;
import static gtlc.reference.Primitives.integer;

import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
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

  private TreeEvaluator(Console console, Budget budget, Observer observer) {
    this.console = console;
    this.budget = budget;
    this.observer = observer;
    this.primitives = new Primitives(console);
    this.casts = new ValueCasts(this::apply, budget, observer);
  }

  /** Runs the program and flushes its output. Gives up after this many expressions and casts. */
  public static Outcome run(
      Program program, InputStream input, OutputStream output, long steps, Observer observer) {
    String file = program.source().name();
    Console console = new Console(input, output);
    TreeEvaluator evaluator = new TreeEvaluator(console, new Budget(file, steps), observer);
    try {
      Outcome outcome = evaluator.run(program, file);
      console.flush();
      return outcome;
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
            ValuePrinter.printResult(evaluate(value, scope), value.type(), console, budget);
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
      if (casts.vanishes(at.operand().type(), at.type())) {
        return continueWith(at.operand());
      }
      return casts.cast(
          evaluate(at.operand(), scope), at.operand().type(), at.type(), Label.of(at));
    }

    @Override
    public Value visit(Expr.Constant constant) {
      return Value.of(constant.value());
    }

    @Override
    public Value visit(Expr.Use use) {
      return lookUp(use, scope);
    }

    @Override
    public Value visit(Expr.PrimitiveValue value) {
      return primitiveValue(value);
    }

    @Override
    public Value visit(Expr.PrimitiveCall call) {
      return primitive(call.span(), call.primitive(), evaluateAll(call.arguments(), scope));
    }

    @Override
    public Value visit(Expr.Lambda lambda) {
      return new Closure(lambda, scope);
    }

    @Override
    public Value visit(Expr.Call call) {
      Value callee = evaluate(call.callee(), scope);
      Value[] arguments = evaluateAll(call.arguments(), scope);
      if (!(callee instanceof Closure closure)) {
        return apply(callee, arguments);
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
      return continueWith(
          bool(evaluate(choice.test(), scope)) ? choice.then() : choice.otherwise());
    }

    @Override
    public Value visit(Expr.Cond cond) {
      for (Expr.Clause clause : cond.clauses()) {
        if (bool(evaluate(clause.test(), scope))) {
          return continueWith(clause.body());
        }
      }
      return continueWith(cond.otherwise());
    }

    @Override
    public Value visit(Expr.Switch choice) {
      Long key = integer(evaluate(choice.key(), scope));
      for (Expr.Arm arm : choice.arms()) {
        if (arm.keys().contains(key)) {
          return continueWith(arm.body());
        }
      }
      return continueWith(choice.otherwise());
    }

    @Override
    public Value visit(Expr.And and) {
      return shortCircuit(and.operands(), false, scope);
    }

    @Override
    public Value visit(Expr.Or or) {
      return shortCircuit(or.operands(), true, scope);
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
      return new Value.Tuple(List.of(evaluateAll(tuple.fields(), scope)));
    }

    @Override
    public Value visit(Expr.Field field) {
      return field(field, evaluate(field.tuple(), scope));
    }

    @Override
    public Value visit(Expr.Store store) {
      return store(store, evaluateAll(store.operands(), scope));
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

  private static Scope enter(Closure closure, Value[] arguments) {
    Scope scope = new Scope(closure.scope());
    for (int i = 0; i < arguments.length; i++) {
      scope.values().put(closure.lambda().parameters().get(i), arguments[i]);
    }
    return scope;
  }

  private Value primitive(Span span, Primitive primitive, Value... arguments) {
    try {
      return primitives.apply(primitive, arguments);
    } catch (Fault fault) {
      throw Halt.error(span, fault);
    }
  }

  private Value shortCircuit(List<Expr> operands, boolean decisive, Scope scope) {
    for (Expr operand : operands) {
      if (bool(evaluate(operand, scope)) == decisive) {
        return new Value.Bool(decisive);
      }
    }
    return new Value.Bool(!decisive);
  }

  private Value repeat(Expr.Repeat loop, Scope scope) {
    long from = integer(evaluate(loop.from(), scope));
    long below = integer(evaluate(loop.below(), scope));
    Value accumulator = evaluate(loop.start(), scope);
    for (long index = from; index < below; index++) {
      Scope turn = new Scope(scope);
      turn.values().put(loop.index(), new Value.Int(index));
      turn.values().put(loop.accumulator(), accumulator);
      accumulator = evaluate(loop.body(), turn);
    }
    return accumulator;
  }

  private Value field(Expr.Field field, Value tuple) {
    if (field.tuple().type().unfold() != Type.Dyn.DYN) {
      return ((Value.Tuple) tuple).fields().get(field.index());
    }
    observer.casting(CastKind.FIELD_OF_DYN);
    return Projections.field((Value.Injected) tuple, field.index(), Label.of(field));
  }

  private Value store(Expr.Store store, Value[] operands) {
    Value first = operands[0];
    try {
      return switch (store.operation()) {
        case BOX -> Value.Cells.box(first);
        case UNBOX -> read(first, 0);
        case BOX_SET -> write(first, 0, operands[1]);
        case VECTOR -> Value.Cells.vector(integer(first), operands[1]);
        case VECTOR_REF -> read(first, integer(operands[1]));
        case VECTOR_SET -> write(first, integer(operands[1]), operands[2]);
        case VECTOR_LENGTH -> new Value.Int(((Value.Store) first).length());
      };
    } catch (Fault fault) {
      throw Halt.error(store.span(), fault);
    }
  }

  private Value read(Value store, long index) {
    return store instanceof Value.Guarded guard
        ? apply(guard.read(), read(guard.inner(), index))
        : ((Value.Cells) store).get(index);
  }

  private Value write(Value store, long index, Value content) {
    if (store instanceof Value.Guarded guard) {
      return write(guard.inner(), index, apply(guard.write(), content));
    }
    ((Value.Cells) store).set(index, content);
    return Value.UNIT;
  }
}
