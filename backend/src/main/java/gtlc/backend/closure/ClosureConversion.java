package gtlc.backend.closure;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.runtime.outcome.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lifts every function to the top, closed in the way that {@link Captures} decided. */
public final class ClosureConversion
    implements Step.Visitor<Represented>, Expr.Visitor<Represented, Expr<Closed>> {
  private final Supply supply;
  private final Coder<Closed> code;
  private final Captures captures;
  private final Frames frames;
  private final List<Method> methods = new ArrayList<>();
  private final SideTable<Lambda> lambdas = new SideTable<>();
  private final SideTable<Symbol> closureCodes = new SideTable<>();

  /** For a group with a frame, what the function around it took out of its own for it. */
  private final Map<Scope.Group, Atom> inherited = new HashMap<>();

  private ClosureConversion(RepresentedProgram program) {
    this.supply = program.supply();
    this.code = Closed.coder(supply);
    this.captures = new Captures(program.main(), supply);
    this.frames = new Frames(captures);
  }

  public static ClosedProgram close(RepresentedProgram program) {
    ClosureConversion pass = new ClosureConversion(program);
    pass.lift(program.main());
    return new ClosedProgram(pass.methods, program.main().symbol(), pass.supply, program.tables());
  }

  /** A function that is both called and a value is a method, and a closure that calls that. */
  private void lift(Definition<Represented> function) {
    Symbol symbol = function.symbol();
    Scope scope = captures.scope(symbol);
    List<Var> environment = captures.environment(symbol);
    List<Var> all = Lists.concat(function.parameters(), environment);
    if (scope.isCalled) {
      Block<Closed> body = code.block(() -> enter(function, scope));
      methods.add(new Method(new Definition<>(symbol, all, body), null));
    }
    Protocol protocol = scope.protocol;
    if (protocol != null) {
      Symbol object = scope.object == null ? symbol : scope.object;
      List<Var> held = captures.environment(object);
      Lambda lambda =
          lambdas.computeIfAbsent(
              object, () -> new Lambda(Lambda.Role.FUNCTION, protocol.receiver(), Rep.of(held)));
      Var self = supply.variable("self", protocol.receiver());
      int outer = code.open();
      for (int i = 0; i < environment.size(); i++) {
        Closed captured = new Closed.Captured(lambda, held.indexOf(environment.get(i)));
        code.add(new Let<>(environment.get(i), new Do<>(captured, List.of(self), null)));
      }
      Expr<Closed> result =
          scope.isCalled
              ? new Call<>(symbol, List.copyOf(all), symbol.span())
              : enter(function, scope);
      List<Var> parameters = Lists.concat(List.of(self), function.parameters());
      Block<Closed> body = code.close(outer, result);
      methods.add(
          new Method(new Definition<>(closureCode(symbol), parameters, body), lambda, protocol));
    }
  }

  private Symbol closureCode(Symbol function) {
    return captures.scope(function).isCalled
        ? closureCodes.computeIfAbsent(
            function, () -> supply.derive(function, "", function.results()))
        : function;
  }

  /** See Note [Frames]. */
  private Expr<Closed> enter(Definition<Represented> function, Scope scope) {
    Var frame = scope.group.frame;
    if (frame != null) {
      frames.loads(scope).forEach(slot -> code.load(slot.variable(), frame, slot.index()));
      for (Scope.Group group : scope.inner) {
        Frames.Plan plan = frames.plan(group);
        if (plan != null && plan.usesOuterFrame()) {
          Routine take = plan.inherits() ? Routine.ARRAY_WITHOUT : Routine.ARRAY_ONLY;
          inherited.put(group, code.let(take, frame, packed(plan.listed())));
        }
      }
    }
    return splice(function.body());
  }

  private static Atom packed(List<Integer> numbers) {
    StringBuilder data = new StringBuilder();
    Table.append(data, numbers.size());
    numbers.forEach(number -> Table.append(data, number));
    return Scalar.string(data.toString());
  }

  private Expr<Closed> splice(Block<Represented> block) {
    List<Step<Represented>> steps = block.steps();
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).accept(this);
    }
    return block.result().accept(this);
  }

  private Block<Closed> block(Block<Represented> block) {
    int outer = code.open();
    return code.close(outer, splice(block));
  }

  @Override
  public void visit(Let<Represented> let) {
    code.add(new Let<>(let.variables(), let.value().accept(this)));
  }

  @Override
  public void visit(Define<Represented> define) {
    Scope.Group group = captures.scope(define.group().get(0).symbol()).group;
    Frames.Plan plan = frames.plan(group);
    Var frame = group.frame;
    if (plan != null && frame != null) {
      Atom size = Scalar.word(plan.size());
      Atom start = inherited.get(group);
      Expr<Closed> array =
          start == null
              ? code.op(Routine.NEW_ARRAY, size)
              : code.op(Routine.ARRAY_RESIZED, start, size);
      code.add(new Let<>(frame, array));
      plan.added().forEach(slot -> code.store(frame, slot.index(), slot.variable()));
    }
    define.group().forEach(this::lift);
  }

  @Override
  public Expr<Closed> visit(Values<Represented> values) {
    return new Values<>(values.operands());
  }

  @Override
  public Expr<Closed> visit(Do<Represented> operation) {
    return code.op(operation.operator(), operation.operands(), operation.span());
  }

  @Override
  public Expr<Closed> visit(Call<Represented> call) {
    List<Atom> arguments = Lists.concat(call.operands(), captures.environment(call.function()));
    return new Call<>(call.function(), arguments, call.span());
  }

  @Override
  public Expr<Closed> visit(Closure<Represented> closure) {
    List<Atom> captured = List.copyOf(captures.environment(closure.function()));
    return new Closure<>(closureCode(closure.function()), closure.sort(), captured, closure.span());
  }

  @Override
  public Expr<Closed> visit(If<Represented> branch) {
    return new If<>(branch.test(), block(branch.then()), block(branch.otherwise()));
  }

  @Override
  public Expr<Closed> visit(Switch<Represented> choice) {
    return new Switch<>(choice.key(), choice.cases(), Lists.map(choice.blocks(), this::block));
  }

  @Override
  public Expr<Closed> visit(Loop<Represented> loop) {
    return new Loop<>(
        Lists.map(
            loop.bodies(),
            body -> new Definition<>(body.symbol(), body.parameters(), block(body.body()))),
        loop.operands());
  }

  @Override
  public Expr<Closed> visit(Jump<Represented> jump) {
    return new Jump<>(jump.target(), jump.operands());
  }
}
