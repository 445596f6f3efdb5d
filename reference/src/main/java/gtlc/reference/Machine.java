package gtlc.reference;

import static gtlc.reference.Primitives.bool;
import static gtlc.reference.Primitives.integer;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A CEK machine for the cast calculus. At each step it either takes a term apart, or hands a value
 * to the innermost frame. No step calls another, so the depth of the program's recursion is never
 * the depth of Java's, and a call in tail position adds no frame.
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
  private final Continuation continuation = new Continuation();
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
      } else if (!continuation.isEmpty()) {
        resume(continuation.pop(Object.class));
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

  /** See Note [Frames]. */
  private void push(Term term, int position, @Nullable Environment scope) {
    continuation.push(scope);
    continuation.push(position);
    continuation.push(term);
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
      nextStatement(block, 0);
    } else if (term instanceof Term.Blame blame) {
      throw Halt.blame(blame.label(), null);
    } else if (term instanceof Term.If || term instanceof Term.Switch) {
      continuation.push(environment);
      continuation.push(term);
      control = Operands.sole(term);
    } else if (Operands.sole(term) != null) {
      continuation.push(term);
      control = Operands.sole(term);
    } else {
      nextOperand(term, 0);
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
  private void resume(Object frame) {
    if (frame instanceof Frame.Call) {
      callDepth--;
    } else if (frame instanceof Frame.Loop loop) {
      nextTurn(loop);
    } else if (frame instanceof Frame.Read read) {
      apply(read.read(), value);
    } else if (frame instanceof Frame.Write write) {
      write(write.span(), write.store(), write.index(), value);
    } else {
      resumeTerm((Term) frame);
    }
  }

  private void resumeTerm(Term term) {
    if (term instanceof Term.Inject inject) {
      value = new Value.Injected(value, inject.ground());
    } else if (term instanceof Term.Project project) {
      value = project((Value.Injected) value, project);
    } else if (term instanceof Term.Field field) {
      value = ((Value.Tuple) value).fields().get(field.index());
    } else if (term instanceof Term.ProjectField field) {
      value = Projections.field((Value.Injected) value, field.index(), field.label());
    } else if (term instanceof Term.If || term instanceof Term.Switch) {
      evaluate(chosenArm(term), continuation.pop(Environment.class));
    } else {
      int position = continuation.pop(Integer.class);
      if (continuation.popNullable() instanceof Environment scope) {
        environment = scope;
      }
      if (term instanceof Term.Block block) {
        finishStatement(block.statements().get(position));
        nextStatement(block, position + 1);
      } else {
        continuation.push(value);
        nextOperand(term, position + 1);
      }
    }
  }

  // collapse: V ⟨ G !⟩ ⟨ G ?⟩ ⟶ V
  // collide:  V ⟨ G !⟩ ⟨ H ?⟩ ⟶ blame
  private Value project(Value.Injected subject, Term.Project term) {
    if (subject.ground().equals(term.ground())) {
      return subject.value();
    }
    Term.CastLambda cast = layout.castAround(term);
    Type from = cast == null ? Type.Dyn.DYN : cast.from();
    Type to = cast == null ? term.ground().type() : cast.to();
    throw Projections.collide(subject, term.ground(), term.label(), from, to);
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

  private void nextOperand(Term term, int position) {
    int count = Operands.count(term);
    if (position < count) {
      // A frame that has no more use for its environment does not keep it alive.
      boolean needed = position < count - 1 || term instanceof Term.Repeat;
      push(term, position, needed ? environment : null);
      control = Operands.get(term, position);
      return;
    }
    Value[] values = new Value[count];
    for (int i = count - 1; i >= 0; i--) {
      values[i] = continuation.pop(Value.class);
    }
    reduce(term, values);
  }

  private void reduce(Term term, Value[] values) {
    if (term instanceof Term.PrimitiveCall call) {
      try {
        value = primitives.apply(call.primitive(), values);
      } catch (Fault fault) {
        throw Halt.error(call.span(), fault);
      }
    } else if (term instanceof Term.Apply) {
      apply(values);
    } else if (term instanceof Term.Store store) {
      try {
        reduceStore(store, values);
      } catch (Fault fault) {
        throw Halt.error(store.span(), fault);
      }
    } else if (term instanceof Term.Tuple) {
      value = new Value.Tuple(List.of(values));
    } else if (term instanceof Term.Repeat loop) {
      value = values[2];
      nextTurn(new Frame.Loop(loop, integer(values[0]), integer(values[1]), environment));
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
    if (callee.region().cast() == null && continuation.peek() != Frame.Call.CALL) {
      continuation.push(Frame.Call.CALL);
      budget.checkCallDepth(++callDepth);
    }
  }

  private void nextStatement(Term.Block block, int position) {
    if (position < block.statements().size()) {
      push(block, position, environment);
      control = termOf(block.statements().get(position));
    } else {
      control = block.result();
    }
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

  private void finishStatement(Term.Statement statement) {
    if (statement instanceof Term.Let let) {
      environment.bind(layout.slot(let.variable()).index(), value);
    } else if (statement instanceof Term.Print print) {
      ValuePrinter.printResult(value, print.type(), console, budget);
    }
  }

  /** The current value is the accumulator, and so the result if no turn is left. */
  private void nextTurn(Frame.Loop loop) {
    if (loop.index() < loop.below()) {
      Term.Repeat term = loop.term();
      continuation.push(new Frame.Loop(term, loop.index() + 1, loop.below(), loop.environment()));
      evaluate(term.body(), new Environment(layout.region(term), loop.environment()));
      environment.bind(0, new Value.Int(loop.index()));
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
      continuation.push(new Frame.Read(guard.read()));
      inner = guard.inner();
    }
    value = ((Value.Cells) inner).get(index);
  }

  // guard(V, read, write)[i] := W ⟶ V[i] := write · W
  private void write(Span span, Value.Store store, long index, Value content) {
    if (store instanceof Value.Guarded guard) {
      continuation.push(new Frame.Write(span, guard.inner(), index));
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
