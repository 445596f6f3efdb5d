package gtlc.backend.optimize;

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
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The one simplifier. It inlines the functions that are small or are called once, folds what is
 * known, and so leaves unused each tuple or closure that is only taken apart. It takes turns with
 * the {@link Census} until that finds no more to do.
 */
public final class Simplifier extends Rewriter<Represented>
    implements Expr.Visitor<Represented, Expr<Represented>> {
  /**
   * Real programs need two or three. A chain in which each inlining leaves the next function with
   * one call would ask for a round, over the whole program, for each link.
   */
  private static final int MAX_ROUNDS = 3;

  /** A function can be handed itself, so the inlining of copies needs an end. */
  private static final int MAX_COPY_DEPTH = 3;

  private static final int SPARE_STEPS = 2000;

  private final Coder<Represented> code;
  private final Census census;
  private final Facts facts;
  private final SideTable<Atom> substitutes = new SideTable<>();
  private final SideTable<Definition<Represented>> moved = new SideTable<>();
  private final SideTable<SmallFunction> small = new SideTable<>();
  private final SideTable<List<Var>> loopParameters = new SideTable<>();
  private int copyDepth;
  private int stepsToSpare;

  private Simplifier(Coder<Represented> code, Census census, Level level) {
    super(code);
    this.code = code;
    this.census = census;
    this.facts = new Facts(code, level);
    this.stepsToSpare = SPARE_STEPS + census.size();
  }

  public static RepresentedProgram simplify(RepresentedProgram program, Level level) {
    Supply supply = program.supply();
    Census census = new Census(program.main(), supply);
    for (int round = 0; round == 0 || (census.foundWork() && round < MAX_ROUNDS); round++) {
      Simplifier pass = new Simplifier(Coder.of(supply), census, level);
      census = new Census(pass.function(census.pruned()), supply);
    }
    return program.with(census.pruned());
  }

  @Override
  protected Atom atom(Atom atom) {
    return atom instanceof Var variable ? substitutes.getOrDefault(variable, variable) : atom;
  }

  private void substitute(List<Var> variables, List<Atom> values) {
    for (int i = 0; i < variables.size(); i++) {
      substitutes.put(variables.get(i), values.get(i));
    }
  }

  @Override
  public void visit(Let<Represented> let) {
    int stretches = facts.stretches();
    Expr<Represented> value = expr(let.value());
    if (!value.blocks().isEmpty() && facts.stretches() > stretches) {
      facts.startStretch();
    }
    if (value instanceof Values<Represented>) {
      substitute(let.variables(), value.operands());
    } else {
      facts.learn(let.variable(), value);
      add(let, value);
    }
  }

  /** A function that moves is simplified where it lands, so no code is simplified twice. */
  @Override
  public void visit(Define<Represented> define) {
    List<Definition<Represented>> staying = new ArrayList<>(define.group().size());
    for (Definition<Represented> function : define.group()) {
      if (census.isMoved(function.symbol())) {
        moved.put(function.symbol(), function);
      } else {
        staying.add(function);
      }
    }
    List<Definition<Represented>> group = Lists.map(staying, this::function);
    if (group.size() == 1 && !census.mayBeRecursive(group.get(0).symbol())) {
      small.put(group.get(0).symbol(), SmallFunction.of(group.get(0)));
    }
    if (!group.isEmpty()) {
      code.add(Lists.areSame(group, define.group()) ? define : new Define<>(group));
    }
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    Expr<Represented> simpler = withNewOperands(expr).accept(this);
    if (simpler instanceof Call<Represented>
        || (simpler instanceof Do<Represented> done
            && done.operator().effect() == Effect.UNBOUNDED)) {
      facts.startStretch();
    }
    return simpler;
  }

  @Override
  public Block<Represented> block(Block<Represented> block) {
    return facts.aside(() -> super.block(block));
  }

  /** A body may run at any later time, and many times. */
  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    return function.withBody(
        facts.aside(
            () -> {
              facts.startStretch();
              return super.block(function.body());
            }));
  }

  @Override
  public Expr<Represented> visit(Values<Represented> values) {
    return values;
  }

  @Override
  public Expr<Represented> visit(Do<Represented> operation) {
    Expr<Represented> folded = facts.fold(operation);
    return folded instanceof Call<Represented> call ? visit(call) : folded;
  }

  @Override
  public Expr<Represented> visit(Call<Represented> call) {
    Definition<Represented> callee = moved.get(call.function());
    if (callee != null) {
      return inline(callee, call);
    }
    SmallFunction original = small.get(call.function());
    if (original == null || copyDepth == MAX_COPY_DEPTH || stepsToSpare < 0) {
      return call;
    }
    stepsToSpare -= original.size();
    copyDepth++;
    Expr<Represented> result = inline(Renamer.copy(original.definition(), code.supply()), call);
    copyDepth--;
    return result;
  }

  private Expr<Represented> inline(Definition<Represented> callee, Call<Represented> call) {
    substitute(callee.parameters(), call.operands());
    return splice(callee.body());
  }

  @Override
  public Expr<Represented> visit(Closure<Represented> closure) {
    return closure;
  }

  @Override
  public Expr<Represented> visit(If<Represented> branch) {
    if (branch.test() instanceof Constant known) {
      return splice(Objects.equals(known.value(), true) ? branch.then() : branch.otherwise());
    }
    Expr<Represented> simpler = withNewBlocks(branch);
    Expr<Represented> extreme = facts.extreme(branch.test(), simpler.blocks());
    return extreme == null ? simpler : extreme;
  }

  @Override
  public Expr<Represented> visit(Switch<Represented> choice) {
    if (choice.key() instanceof Constant known && known.value() instanceof Long key) {
      return splice(choice.blocks().get(choice.choose(key)));
    }
    Selection first = choice.cases().isEmpty() ? null : facts.discriminant(choice.key());
    return first == null ? withNewBlocks(choice) : first.choose(choice, 0, this::block);
  }

  @Override
  public Expr<Represented> visit(Loop<Represented> loop) {
    Definition<Represented> body = loop.entry();
    List<Var> parameters = body.parameters();
    loopParameters.put(body.symbol(), parameters);
    for (int i = 0; i < parameters.size(); i++) {
      if (census.isNeedless(parameters.get(i))) {
        substitutes.put(parameters.get(i), loop.operands().get(i));
      }
    }
    Definition<Represented> turn =
        new Definition<>(body.symbol(), needed(parameters, parameters), function(body).body());
    return new Loop<>(turn, needed(loop.operands(), parameters));
  }

  @Override
  public Expr<Represented> visit(Jump<Represented> jump) {
    List<Atom> operands = needed(jump.operands(), loopParameters.require(jump.target()));
    return operands.size() == jump.operands().size() ? jump : jump.withOperands(operands);
  }

  /** Those of the items that stand for parameters which the loop keeps. */
  private <T> List<T> needed(List<T> items, List<Var> parameters) {
    List<T> needed = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      if (!census.isNeedless(parameters.get(i))) {
        needed.add(items.get(i));
      }
    }
    return needed;
  }

  /** The program without what it does not use, and with no other change. */
  public static RepresentedProgram prune(RepresentedProgram program) {
    return program.with(new Census(program.main(), program.supply()).pruned());
  }
}
