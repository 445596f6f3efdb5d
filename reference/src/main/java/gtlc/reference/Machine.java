package gtlc.reference;

import static gtlc.reference.Primitives.bool;
import static gtlc.reference.Primitives.integer;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A CEK machine for the cast calculus. At each step it either takes a term apart, or hands a value
 * to the innermost frame. No step calls another, so the depth of the program's recursion is never
 * the depth of Java's, and a call in tail position adds no frame. The one exception is a step on a
 * monotonic cell, which runs the casts of its elements to their end. Those call none of the
 * program.
 */
final class Machine {
  private static final Term UNIT = new Term.Constant(new Literal.OfUnit());

  /** The subterms of a loop that come before its body: the two bounds and the first value. */
  private static final int RANGE = 3;

  private record Closure(Term body, Layout.Region region, Environment environment)
      implements Value.Function {}

  /** A cast whose types come from a monotonic cell. */
  private record CellCast(Type from, Type to, Label label, CastSides sides) {}

  private final Strategy strategy;
  private final Casts casts;
  private final Map<CellCast, Value> cellCasts = new HashMap<>();
  private final MonotonicCells monotonic = new MonotonicCells(this::castElement);
  private final Console console;
  private final Budget budget;
  private final Primitives primitives;
  private final Layout layout;
  private final Decomposition decomposition = new Decomposition();
  private final StatementStart statementStart = new StatementStart();
  private final StatementEnd statementEnd = new StatementEnd();

  /** The term to evaluate next, or null when {@link #value} is to go to the continuation. */
  private @Nullable Term control;

  private Value value = Value.UNIT;
  private Environment environment;
  private final Continuation continuation = new Continuation();
  private int callDepth;

  /** The program's own variables join those of the top level. */
  Machine(
      CastProgram program, Layout layout, Environment topLevel, Console console, Budget budget) {
    Term whole = new Term.Block(program.statements(), UNIT);
    this.strategy = program.strategy();
    this.casts = new Casts(strategy);
    this.console = console;
    this.budget = budget;
    this.primitives = new Primitives(console);
    this.layout = layout;
    this.control = whole;
    this.environment = topLevel;
    layout.add(whole);
    topLevel.grow();
  }

  /** Returns when the program has finished. Any other end is a {@link Halt}. */
  void run() {
    while (control != null || !continuation.isEmpty()) {
      step();
    }
  }

  private void step() {
    if (control != null) {
      Term term = control;
      control = null;
      term.accept(decomposition);
    } else {
      resume((Frame) continuation.pop());
    }
    budget.spendStep();
  }

  private void evaluate(Term term, Environment scope) {
    control = term;
    environment = scope;
  }

  /** See Note [Frames]. */
  private void push(Object top, Frame kind) {
    continuation.push(top);
    continuation.push(kind);
  }

  /** ξ: a term that is not yet a redex pushes a frame, and goes on with the subterm in its hole. */
  private final class Decomposition implements Term.Visitor<Void> {

    @Override
    public Void visit(Term.Use use) {
      return produce(lookUp(use));
    }

    @Override
    public Void visit(Term.Constant constant) {
      return produce(Value.of(constant.value()));
    }

    @Override
    public Void visit(Term.Lambda lambda) {
      return produce(new Closure(lambda.body(), layout.region(lambda), environment));
    }

    @Override
    public Void visit(Term.Apply apply) {
      return row(apply, Frame.APPLY);
    }

    @Override
    public Void visit(Term.Inject inject) {
      return enter(inject, Frame.INJECT, inject.operand());
    }

    @Override
    public Void visit(Term.Project project) {
      return enter(project, Frame.PROJECT, project.operand());
    }

    @Override
    public Void visit(Term.Blame blame) {
      throw Halt.blame(blame.label(), null);
    }

    @Override
    public Void visit(Term.CastLambda cast) {
      expand(cast, new CastSides(cast.from(), cast.to()));
      return null;
    }

    @Override
    public Void visit(Term.Guard guard) {
      return row(guard, Frame.GUARD);
    }

    @Override
    public Void visit(Term.Tighten tighten) {
      return enter(tighten, Frame.TIGHTEN, tighten.store());
    }

    @Override
    public Void visit(Term.ProjectField field) {
      return enter(field, Frame.PROJECT_FIELD, field.operand());
    }

    @Override
    public Void visit(Term.Block block) {
      nextStatement(block, 0);
      return null;
    }

    @Override
    public Void visit(Term.If branch) {
      continuation.push(environment);
      return enter(branch, Frame.IF, branch.test());
    }

    @Override
    public Void visit(Term.Switch branch) {
      continuation.push(environment);
      return enter(branch, Frame.SWITCH, branch.key());
    }

    @Override
    public Void visit(Term.Repeat loop) {
      continuation.push(environment);
      return row(loop, Frame.REPEAT);
    }

    @Override
    public Void visit(Term.PrimitiveCall call) {
      return call.arguments().isEmpty() ? produce(primitive(call)) : row(call, Frame.PRIMITIVE);
    }

    @Override
    public Void visit(Term.Tuple tuple) {
      return row(tuple, Frame.TUPLE);
    }

    @Override
    public Void visit(Term.Field field) {
      return enter(field, Frame.FIELD, field.tuple());
    }

    @Override
    public Void visit(Term.Store store) {
      return row(store, Frame.STORE);
    }

    private Void produce(Value result) {
      value = result;
      return null;
    }

    private Void enter(Term term, Frame kind, Term hole) {
      push(term, kind);
      control = hole;
      return null;
    }

    private Void row(Term term, Frame last) {
      nextOperand(term, 0, last);
      return null;
    }
  }

  private void expand(Term.CastLambda cast, CastSides sides) {
    evaluate(cast.expansion(), new Environment(layout.expansion(cast, sides), null));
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
    switch (frame) {
      case INJECT -> value = new Value.Injected(value, ((Term.Inject) continuation.pop()).ground());
      case PROJECT -> value = project((Value.Injected) value, (Term.Project) continuation.pop());
      case FIELD ->
          value = ((Value.Tuple) value).fields().get(((Term.Field) continuation.pop()).index());
      case PROJECT_FIELD -> {
        Term.ProjectField field = (Term.ProjectField) continuation.pop();
        value = Projections.field((Value.Injected) value, field.index(), field.label());
      }
      case IF -> {
        Term.If branch = (Term.If) continuation.pop();
        evaluate(
            bool(value) ? branch.then() : branch.otherwise(), (Environment) continuation.pop());
      }
      case SWITCH -> {
        Term arm = chosenArm((Term.Switch) continuation.pop());
        evaluate(arm, (Environment) continuation.pop());
      }
      case STATEMENT -> finishStatement();
      case OPERAND -> finishOperand();
      case APPLY -> apply(operands(1 + ((Term.Apply) continuation.pop()).arguments().size()));
      case PRIMITIVE -> {
        Term.PrimitiveCall call = (Term.PrimitiveCall) continuation.pop();
        value = primitive(call, operands(call.arguments().size()));
      }
      case STORE -> store((Term.Store) continuation.pop());
      case TUPLE ->
          value =
              new Value.Tuple(List.of(operands(((Term.Tuple) continuation.pop()).fields().size())));
      case GUARD -> value = guard();
      case TIGHTEN -> value = tighten((Value.Cells) value, (Term.Tighten) continuation.pop());
      case ELEMENT -> throw new IllegalStateException("only the cast that pushed it takes it off");
      case REPEAT -> {
        Term.Repeat loop = (Term.Repeat) continuation.pop();
        Value[] range = operands(RANGE);
        turn(loop, integer(range[0]), integer(range[1]), (Environment) continuation.pop());
      }
      case TURN -> {
        Term.Repeat loop = (Term.Repeat) continuation.pop();
        long index = (Long) continuation.pop();
        long below = (Long) continuation.pop();
        turn(loop, index, below, (Environment) continuation.pop());
      }
      case READ -> apply((Value.Function) continuation.pop(), value);
      case WRITE -> {
        long index = (Long) continuation.pop();
        Value.Store store = (Value.Store) continuation.pop();
        write((Span) continuation.pop(), store, index, value);
      }
      case CALL -> callDepth--;
    }
  }

  // collapse: V ⟨ G !⟩ ⟨ G ?⟩ ⟶ V
  // collide:  V ⟨ G !⟩ ⟨ H ?⟩ ⟶ blame
  private Value project(Value.Injected subject, Term.Project term) {
    if (subject.ground().equals(term.ground())) {
      return subject.value();
    }
    CastSides sides =
        Objects.requireNonNullElse(
            layout.castAround(term), new CastSides(Type.Dyn.DYN, term.ground().type()));
    throw Projections.collide(subject, term.ground(), term.label(), sides);
  }

  private Value tighten(Value.Cells cells, Term.Tighten term) {
    monotonic.tighten(
        cells,
        term.type().content(),
        term.label(),
        Objects.requireNonNull(layout.castAround(term)));
    return cells;
  }

  /** Builds the term of a cast now that its types are known, and applies it. */
  private Value castElement(Value element, Type from, Type to, Label label, CastSides sides) {
    Value function =
        cellCasts.computeIfAbsent(
            new CellCast(from, to, label, sides),
            first -> finish(() -> expand(casts.mark(from, to, label), sides)));
    return finish(() -> apply(function, element));
  }

  /** The value of whatever the action starts. */
  private Value finish(Runnable start) {
    continuation.push(Frame.ELEMENT);
    start.run();
    while (control != null || continuation.peek() != Frame.ELEMENT) {
      step();
    }
    continuation.pop();
    return value;
  }

  private Term chosenArm(Term.Switch branch) {
    Long key = integer(value);
    for (Term.Arm arm : branch.arms()) {
      if (arm.keys().contains(key)) {
        return arm.body();
      }
    }
    return branch.otherwise();
  }

  private void nextOperand(Term term, int position, Frame last) {
    List<Term> operands = Terms.children(term);
    int count = last == Frame.REPEAT ? RANGE : operands.size();
    if (position < count - 1) {
      continuation.push(environment);
      continuation.push(position);
      continuation.push(term);
      push(last, Frame.OPERAND);
    } else {
      // A frame that has no more use for its environment does not keep it alive.
      push(term, last);
    }
    control = operands.get(position);
  }

  private void finishOperand() {
    Frame last = (Frame) continuation.pop();
    Term term = (Term) continuation.pop();
    int position = (Integer) continuation.pop();
    environment = (Environment) continuation.pop();
    continuation.push(value);
    nextOperand(term, position + 1, last);
  }

  /** The values of a row. The current value is its last. */
  private Value[] operands(int count) {
    Value[] values = new Value[count];
    values[count - 1] = value;
    for (int i = count - 2; i >= 0; i--) {
      values[i] = (Value) continuation.pop();
    }
    return values;
  }

  private Value primitive(Term.PrimitiveCall call, Value... operands) {
    try {
      return primitives.apply(call.primitive(), operands);
    } catch (Fault fault) {
      throw Halt.error(call.span(), fault);
    }
  }

  private Value guard() {
    Value[] parts = operands(Terms.children((Term.Guard) continuation.pop()).size());
    return new Value.Guarded(
        (Value.Store) parts[0], (Value.Function) parts[1], (Value.Function) parts[2]);
  }

  // β: (ƛ N) · W ⟶ N [ W ]
  private void apply(Value... calleeAndArguments) {
    Closure callee = (Closure) calleeAndArguments[0];
    evaluate(callee.body(), new Environment(callee.region(), callee.environment()));
    for (int i = 1; i < calleeAndArguments.length; i++) {
      environment.bind(i - 1, calleeAndArguments[i]);
    }
    // A tail call takes its caller's place, and a cast's wrapper is not the program's recursion.
    if (callee.region().cast() == null && continuation.peek() != Frame.CALL) {
      continuation.push(Frame.CALL);
      budget.checkCallDepth(++callDepth);
    }
  }

  private void nextStatement(Term.Block block, int position) {
    if (position < block.statements().size()) {
      continuation.push(environment);
      continuation.push(position);
      push(block, Frame.STATEMENT);
      control = block.statements().get(position).accept(statementStart);
    } else {
      control = block.result();
    }
  }

  private void finishStatement() {
    Term.Block block = (Term.Block) continuation.pop();
    int position = (Integer) continuation.pop();
    environment = (Environment) continuation.pop();
    block.statements().get(position).accept(statementEnd);
    nextStatement(block, position + 1);
  }

  /** The term that a statement evaluates. */
  private static final class StatementStart implements Term.Statement.Visitor<Term> {

    @Override
    public Term visit(Term.Let let) {
      return let.value();
    }

    @Override
    public Term visit(Term.Letrec letrec) {
      // The slots exist from the start of the region, so a letrec is just its bindings in order.
      return new Term.Block(List.copyOf(letrec.bindings()), UNIT);
    }

    @Override
    public Term visit(Term.Effect effect) {
      return effect.term();
    }

    @Override
    public Term visit(Term.Print print) {
      return print.value();
    }
  }

  /** What a statement does with the value of its term. */
  private final class StatementEnd implements Term.Statement.Visitor<Void> {

    @Override
    public Void visit(Term.Let let) {
      environment.bind(layout.slot(let.variable()).index(), value);
      return null;
    }

    @Override
    public Void visit(Term.Letrec letrec) {
      return null;
    }

    @Override
    public Void visit(Term.Effect effect) {
      return null;
    }

    @Override
    public Void visit(Term.Print print) {
      ValuePrinter.printResult(value, print.type(), console, budget);
      return null;
    }
  }

  /** The current value is the accumulator, and so the result if no turn is left. */
  private void turn(Term.Repeat loop, long index, long below, Environment scope) {
    if (index < below) {
      continuation.push(scope);
      continuation.push(below);
      continuation.push(index + 1);
      push(loop, Frame.TURN);
      evaluate(loop.body(), new Environment(layout.region(loop), scope));
      environment.bind(0, new Value.Int(index));
      environment.bind(1, value);
    }
  }

  private void store(Term.Store term) {
    try {
      reduceStore(term, operands(term.operands().size()));
    } catch (Fault fault) {
      throw Halt.error(term.span(), fault);
    }
  }

  private void reduceStore(Term.Store term, Value[] operands) {
    switch (term.operation()) {
      case BOX -> value = Value.Cells.box(term.type(), operands[0]);
      case VECTOR -> value = Value.Cells.vector(term.type(), integer(operands[0]), operands[1]);
      case VECTOR_LENGTH -> value = new Value.Int(((Value.Store) operands[0]).length());
      case UNBOX -> read(term, operands[0], 0);
      case VECTOR_REF -> read(term, operands[0], integer(operands[1]));
      case BOX_SET -> write(term, operands[0], 0, operands[1]);
      case VECTOR_SET -> write(term, operands[0], integer(operands[1]), operands[2]);
    }
  }

  private void read(Term.Store term, Value store, long index) {
    if (strategy.tightens(term.type().kind())) {
      value = monotonic.read((Value.Cells) store, index, term.type().content(), term.span());
    } else {
      read((Value.Store) store, index);
    }
  }

  private void write(Term.Store term, Value store, long index, Value content) {
    if (strategy.tightens(term.type().kind())) {
      monotonic.write((Value.Cells) store, index, content, term.type().content(), term.span());
      value = Value.UNIT;
    } else {
      write(term.span(), (Value.Store) store, index, content);
    }
  }

  // guard(V, read, write)[i] ⟶ read · V[i]
  private void read(Value.Store store, long index) {
    Value.Store inner = store;
    while (inner instanceof Value.Guarded guard) {
      push(guard.read(), Frame.READ);
      inner = guard.inner();
    }
    value = ((Value.Cells) inner).get(index);
  }

  // guard(V, read, write)[i] := W ⟶ V[i] := write · W
  private void write(Span span, Value.Store store, long index, Value content) {
    if (store instanceof Value.Guarded guard) {
      continuation.push(span);
      continuation.push(guard.inner());
      push(index, Frame.WRITE);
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
