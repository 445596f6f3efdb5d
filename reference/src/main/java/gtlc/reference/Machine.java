package gtlc.reference;

import static gtlc.reference.Primitives.bool;
import static gtlc.reference.Primitives.integer;

import gtlc.castinsert.CastProgram;
import gtlc.castinsert.Term;
import gtlc.frontend.Literal;
import gtlc.frontend.Span;
import gtlc.runtime.Console;
import gtlc.runtime.Fault;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A CEK machine for the cast calculus. At each step it either takes a term apart, or hands a value
 * to the innermost frame. No step calls another, so the depth of the program's recursion is never
 * the depth of Java's, and a call in tail position leaves no frame behind.
 */
final class Machine {
  private static final Term UNIT = new Term.Constant(new Literal.OfUnit());

  private record Closure(Term body, Layout.Region region, Environment environment)
      implements Value.Function {}

  private final Console console;
  private final Budget budget;
  private final Primitives primitives;
  private final Layout layout;

  /** The term to evaluate next, or null when {@link #value} is to go to the continuation. */
  private @Nullable Term control;

  private Value value = Value.UNIT;
  private Environment environment;
  private @Nullable Frame continuation;
  private int callDepth;

  Machine(CastProgram program, Console console, Budget budget) {
    Term whole = new Term.Block(program.statements(), UNIT);
    this.console = console;
    this.budget = budget;
    this.primitives = new Primitives(console);
    this.layout = new Layout(whole);
    this.control = whole;
    this.environment = new Environment(layout.region(whole), null);
  }

  /** Returns when the program has finished. Any other end is a {@link Halt}. */
  void run() {
    while (true) {
      if (control != null) {
        Term term = control;
        control = null;
        decompose(term);
      } else if (continuation != null) {
        Frame frame = continuation;
        continuation = frame.rest;
        callDepth = frame.callDepth;
        resume(frame);
      } else {
        return;
      }
      budget.spendStep();
    }
  }

  private void evaluate(Term term, Environment scope) {
    control = term;
    environment = scope;
  }

  private void push(Frame frame) {
    frame.rest = continuation;
    frame.callDepth = callDepth;
    continuation = frame;
  }

  // ξ: a term that is not yet a redex pushes a frame, and goes on with the subterm in its hole.
  private void decompose(Term term) {
    if (term instanceof Term.Use use) {
      value = lookUp(use);
    } else if (term instanceof Term.Constant constant) {
      value = Value.of(constant.value());
    } else if (term instanceof Term.Lambda lambda) {
      value = new Closure(lambda.body(), layout.region(lambda), environment);
    } else if (term instanceof Term.CastLambda cast) {
      evaluate(cast.expansion(), new Environment(layout.region(cast), null));
    } else if (term instanceof Term.Block block) {
      nextStatement(new Frame.Statements(block.statements(), block.result(), environment));
    } else if (term instanceof Term.Blame blame) {
      throw Halt.blame(blame.label(), null);
    } else if (term instanceof Term.If || term instanceof Term.Switch) {
      push(new Frame.Branch(term, environment));
      control = Operands.sole(term);
    } else if (Operands.sole(term) != null) {
      push(new Frame.Operand(term, environment.region().cast()));
      control = Operands.sole(term);
    } else {
      nextOperand(new Frame.Row(term, Operands.count(term), environment));
    }
  }

  private Value lookUp(Term.Use use) {
    Value found = environment.get(layout.slot(use.variable()));
    if (found == null) {
      throw Halt.error(use.span(), Fault.readTooEarly(use.variable().name()));
    }
    return found;
  }

  /** Fills the frame's hole with the current value. */
  private void resume(Frame frame) {
    if (frame instanceof Frame.Row row) {
      row.values[row.done++] = value;
      nextOperand(row);
    } else if (frame instanceof Frame.Operand operand) {
      value = reduceOperand(operand.term, operand.cast);
    } else if (frame instanceof Frame.Branch branch) {
      evaluate(chosenArm(branch.term), branch.environment);
    } else if (frame instanceof Frame.Statements block) {
      finishStatement(block.statements.get(block.index++), block.environment);
      nextStatement(block);
    } else if (frame instanceof Frame.Loop loop) {
      nextTurn(loop);
    } else if (frame instanceof Frame.Read read) {
      apply(read.guard.read(), value);
    } else {
      Frame.Write write = (Frame.Write) frame;
      write(write.span, write.store, write.index, value);
    }
  }

  private Value reduceOperand(Term term, Term.@Nullable CastLambda cast) {
    if (term instanceof Term.Inject inject) {
      return new Value.Injected(value, inject.ground());
    } else if (term instanceof Term.Field field) {
      return ((Value.Tuple) value).fields().get(field.index());
    }
    Value.Injected subject = (Value.Injected) value;
    if (term instanceof Term.ProjectField field) {
      return Projections.field(subject, field.index(), field.label());
    }
    Term.Project project = (Term.Project) term;
    return cast == null
        ? Projections.project(subject, project.ground(), project.label())
        : Projections.project(subject, project.ground(), project.label(), cast.from(), cast.to());
  }

  private Term chosenArm(Term term) {
    if (term instanceof Term.If branch) {
      return bool(value) ? branch.then() : branch.otherwise();
    }
    Term.Switch branch = (Term.Switch) term;
    Long key = integer(value);
    for (Term.Arm arm : branch.arms()) {
      if (arm.keys().contains(key)) {
        return arm.body();
      }
    }
    return branch.otherwise();
  }

  private void nextOperand(Frame.Row row) {
    if (row.done == row.values.length) {
      reduceRow(row);
      return;
    }
    push(row);
    evaluate(Operands.get(row.term, row.done), Objects.requireNonNull(row.environment));
    if (row.done == row.values.length - 1 && !(row.term instanceof Term.Repeat)) {
      row.environment = null;
    }
  }

  private void reduceRow(Frame.Row row) {
    Value[] values = row.values;
    if (row.term instanceof Term.PrimitiveCall call) {
      try {
        value = primitives.apply(call.primitive(), values);
      } catch (Fault fault) {
        throw Halt.error(call.span(), fault);
      }
    } else if (row.term instanceof Term.Apply) {
      apply(values);
    } else if (row.term instanceof Term.Store store) {
      try {
        reduceStore(store, values);
      } catch (Fault fault) {
        throw Halt.error(store.span(), fault);
      }
    } else if (row.term instanceof Term.Tuple) {
      value = new Value.Tuple(List.of(values));
    } else if (row.term instanceof Term.Repeat loop) {
      Environment scope = Objects.requireNonNull(row.environment);
      value = values[2];
      nextTurn(new Frame.Loop(loop, integer(values[0]), integer(values[1]), scope));
    } else {
      value =
          new Value.Guarded(
              (Value.Store) values[0], (Value.Function) values[1], (Value.Function) values[2]);
    }
  }

  // β: (ƛ N) · W ⟶ N [ W ]
  private void apply(Value... calleeAndArguments) {
    Closure callee = (Closure) calleeAndArguments[0];
    evaluate(callee.body(), new Environment(callee.region(), callee.environment()));
    for (int i = 1; i < calleeAndArguments.length; i++) {
      environment.bind(i - 1, calleeAndArguments[i]);
    }
    // A tail call takes its caller's place, and a cast's wrapper is not the program's recursion.
    int waiting = continuation == null ? 0 : continuation.callDepth;
    callDepth = callee.region().cast() == null ? waiting + 1 : waiting;
    budget.checkCallDepth(callDepth);
  }

  private void nextStatement(Frame.Statements block) {
    if (block.index == block.statements.size()) {
      evaluate(block.result, block.environment);
      return;
    }
    push(block);
    evaluate(termOf(block.statements.get(block.index)), block.environment);
  }

  private static Term termOf(Term.Statement statement) {
    if (statement instanceof Term.Let let) {
      return let.value();
    } else if (statement instanceof Term.Effect effect) {
      return effect.term();
    } else if (statement instanceof Term.Print print) {
      return print.value();
    }
    // The slots exist from the start of the region, so a letrec is just its bindings in order.
    return new Term.Block(List.copyOf(((Term.Letrec) statement).bindings()), UNIT);
  }

  private void finishStatement(Term.Statement statement, Environment scope) {
    if (statement instanceof Term.Let let) {
      scope.bind(layout.slot(let.variable()).index(), value);
    } else if (statement instanceof Term.Print print) {
      ValuePrinter.printResult(value, print.type(), console, budget);
    }
  }

  /** The current value is the accumulator, and so the result if no turn is left. */
  private void nextTurn(Frame.Loop loop) {
    if (loop.index < loop.below) {
      push(loop);
      evaluate(loop.term.body(), new Environment(layout.region(loop.term), loop.environment));
      environment.bind(0, new Value.Int(loop.index++));
      environment.bind(1, value);
    }
  }

  private void reduceStore(Term.Store term, Value[] operands) {
    switch (term.operation()) {
      case BOX -> value = Value.Cells.box(operands[0]);
      case VECTOR -> value = Value.Cells.vector(integer(operands[0]), operands[1]);
      case VECTOR_LENGTH -> value = new Value.Int(((Value.Store) operands[0]).length());
      case UNBOX -> read((Value.Store) operands[0], 0);
      case VECTOR_REF -> read((Value.Store) operands[0], integer(operands[1]));
      case BOX_SET -> write(term.span(), (Value.Store) operands[0], 0, operands[1]);
      case VECTOR_SET ->
          write(term.span(), (Value.Store) operands[0], integer(operands[1]), operands[2]);
    }
  }

  // guard(V, read, write)[i] ⟶ read · V[i]
  private void read(Value.Store store, long index) {
    Value.Store inner = store;
    while (inner instanceof Value.Guarded guard) {
      push(new Frame.Read(guard));
      inner = guard.inner();
    }
    value = ((Value.Cells) inner).get(index);
  }

  // guard(V, read, write)[i] := W ⟶ V[i] := write · W
  private void write(Span span, Value.Store store, long index, Value content) {
    if (store instanceof Value.Guarded guard) {
      push(new Frame.Write(span, guard.inner(), index));
      apply(guard.write(), content);
      return;
    }
    try {
      ((Value.Cells) store).set(index, content);
      value = Value.UNIT;
    } catch (Fault fault) {
      throw Halt.error(span, fault);
    }
  }
}
