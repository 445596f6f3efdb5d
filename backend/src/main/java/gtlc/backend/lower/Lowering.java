package gtlc.backend.lower;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.casts.Coercions;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Flow;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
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
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Gives every value the representation that its pool allows. A value is converted only where it
 * passes between two pools that differ, so it is boxed only where it really meets other types.
 */
public final class Lowering implements Step.Visitor<Core>, Expr.Visitor<Core, Expr<Represented>> {
  /** A lowered function or loop, and how its arguments travel. */
  private record Target(Symbol symbol, List<Rep> parameters) {}

  private final Flow flow;
  private final Supply supply;
  private final Coder<Represented> code;
  private final Representations reps;
  private final OperationLowering operations;
  private final SideTable<Atom> atoms = new SideTable<>();
  private final SideTable<Target> targets = new SideTable<>();

  /** For a function that is used as a value, the one that takes its family's arguments. */
  private final SideTable<Symbol> entries = new SideTable<>();

  /** The pool that the current expression gives its value to. */
  private Pool wanted;

  private Lowering(Coercions coercions, boolean counting) {
    this.flow = coercions.flow();
    this.supply = coercions.program().supply();
    this.code = Coder.of(supply);
    this.reps = new Representations(coercions);
    this.operations = new OperationLowering(coercions, reps, code, counting);
    this.wanted = flow.result(coercions.program().main().symbol());
  }

  /** A counting build keeps every cast that does anything, and counts what it does. */
  public static RepresentedProgram lower(Coercions coercions, boolean counting) {
    Lowering pass = new Lowering(coercions, counting);
    Definition<Core> main = coercions.program().main();
    pass.declare(main);
    return new RepresentedProgram(pass.function(main), pass.supply, pass.operations.tables());
  }

  private Block<Represented> block(Block<Core> block, Pool pool) {
    int outer = code.open();
    return code.close(outer, splice(block, pool));
  }

  private Expr<Represented> splice(Block<Core> block, Pool pool) {
    List<Step<Core>> steps = block.steps();
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).accept(this);
    }
    wanted = pool;
    return block.result().accept(this);
  }

  private Atom atom(Atom atom) {
    if (atom instanceof Constant constant) {
      return new Constant(Scalar.ofTag(StaticType.of(atom).tag()), constant.value());
    }
    return atoms.require((Var) atom);
  }

  private List<Atom> operands(Expr<Core> expr) {
    return Lists.map(expr.operands(), this::atom);
  }

  private Var bind(Var variable) {
    Var lowered = supply.variable(variable.name(), reps.of(flow.of(variable)));
    atoms.put(variable, lowered);
    return lowered;
  }

  @Override
  public void visit(Let<Core> let) {
    Var variable = let.variable();
    Pool pool = flow.of(variable);
    wanted = pool;
    atoms.put(variable, code.let(variable.name(), reps.of(pool), let.value().accept(this)));
  }

  @Override
  public void visit(Define<Core> define) {
    List<Definition<Core>> reached = new ArrayList<>(define.group());
    reached.removeIf(function -> !flow.isReached(function.symbol()));
    List<Definition<Represented>> lowered = new ArrayList<>();
    for (Definition<Core> function : reached) {
      Target target = declare(function);
      Family family = flow.closureFamily(function.symbol());
      if (family != null) {
        entries.put(function.symbol(), entry(target, reps.protocol(family), lowered));
      }
    }
    for (Definition<Core> function : reached) {
      lowered.add(function(function));
    }
    if (!lowered.isEmpty()) {
      code.add(new Define<>(lowered));
    }
  }

  private Target declare(Definition<Core> function) {
    return declare(function, flow.result(function.symbol()));
  }

  private Target declare(Definition<Core> function, Pool result) {
    Target target =
        new Target(
            supply.derive(function.symbol(), "", List.of(reps.of(result))),
            reps.parameters(Lists.map(function.parameters(), flow::of)));
    targets.put(function.symbol(), target);
    return target;
  }

  private Definition<Represented> function(Definition<Core> function) {
    return function(function, flow.result(function.symbol()));
  }

  private Definition<Represented> function(Definition<Core> function, Pool result) {
    int outer = code.open();
    List<Var> parameters = Lists.map(function.parameters(), this::bind);
    if (JvmLimits.isWide(parameters.size())) {
      Var array = supply.variable("arguments", Scalar.ANY);
      for (int i = 0; i < parameters.size(); i++) {
        code.load(parameters.get(i), array, i);
      }
      parameters = List.of(array);
    }
    Block<Represented> body = code.close(outer, splice(function.body(), result));
    return new Definition<>(targets.require(function.symbol()).symbol(), parameters, body);
  }

  /** Adapts the signature that a whole family shares to the function's own, if they differ. */
  private Symbol entry(Target target, Protocol protocol, List<Definition<Represented>> group) {
    Symbol function = target.symbol();
    Rep result = Rep.resultOf(function);
    if (result.equals(protocol.result()) && target.parameters().equals(protocol.parameters())) {
      return function;
    }
    Symbol entry = supply.derive(function, "", List.of(protocol.result()));
    List<Var> parameters = supply.variables("argument", protocol.parameters());
    int outer = code.open();
    List<Atom> arguments = code.convert(parameters, target.parameters());
    Expr<Represented> call = new Call<>(function, arguments, function.span());
    Block<Represented> body = code.close(outer, code.convert(call, result, protocol.result()));
    group.add(new Definition<>(entry, parameters, body));
    return entry;
  }

  @Override
  public Expr<Represented> visit(Values<Core> values) {
    return new Values<>(code.convert(atom(values.operands().get(0)), reps.of(wanted)));
  }

  @Override
  public Expr<Represented> visit(Do<Core> operation) {
    List<Atom> operands = operands(operation);
    Atom value = operations.lower(operation, operands, wanted);
    // A new variable is taken back, so that the value gets the name that it has in the source.
    return operands.contains(value) ? new Values<>(value) : code.takeBack(List.of(value));
  }

  @Override
  public Expr<Represented> visit(Call<Core> call) {
    Target target = targets.require(call.function());
    List<Atom> arguments = operations.pack(operands(call), target.parameters());
    Expr<Represented> lowered = new Call<>(target.symbol(), arguments, call.span());
    return code.convert(lowered, Rep.resultOf(target.symbol()), reps.of(wanted));
  }

  @Override
  public Expr<Represented> visit(Closure<Core> closure) {
    Rep protocol = reps.of(Objects.requireNonNull(flow.closureFamily(closure.function())));
    Symbol entry = entries.require(closure.function());
    Expr<Represented> lowered = new Closure<>(entry, protocol, List.of(), closure.span());
    return code.convert(lowered, protocol, reps.of(wanted));
  }

  @Override
  public Expr<Represented> visit(If<Core> branch) {
    Pool join = wanted;
    return new If<>(
        atom(branch.test()), block(branch.then(), join), block(branch.otherwise(), join));
  }

  @Override
  public Expr<Represented> visit(Switch<Core> choice) {
    Pool join = wanted;
    List<Block<Represented>> blocks = Lists.map(choice.blocks(), block -> block(block, join));
    return new SwitchLowering(code).lower(new Switch<>(atom(choice.key()), choice.cases(), blocks));
  }

  @Override
  public Expr<Represented> visit(Loop<Core> loop) {
    Pool join = wanted;
    loop.bodies().forEach(body -> declare(body, join));
    List<Atom> start =
        code.convert(operands(loop), targets.require(loop.entry().symbol()).parameters());
    return new Loop<>(Lists.map(loop.bodies(), body -> function(body, join)), start);
  }

  @Override
  public Expr<Represented> visit(Jump<Core> jump) {
    Target target = targets.require(jump.target());
    return new Jump<>(target.symbol(), code.convert(operands(jump), target.parameters()));
  }
}
