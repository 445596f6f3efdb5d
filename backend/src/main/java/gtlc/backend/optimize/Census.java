package gtlc.backend.optimize;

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
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.frontend.graph.Components;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Goes backwards through a program, so that it meets every use of a thing before its binding. It
 * drops what is not used, turns a function's tail calls of itself into a loop, and finds the work
 * that the {@link Simplifier} can do only with all the uses in view.
 */
final class Census implements Step.Visitor<Represented> {
  // In steps. HotSpot stops inlining a hot method at about 75 of them.
  private static final int MAX_MOVED = 60;
  private static final int MAX_HOST = 150;
  private static final int MAX_HOST_OF_LOOP = 300;
  private static final int FORWARDER = 8;
  private static final int MAX_DROPPED = 40;

  /** The body of a function, with those that will be moved into it. */
  private static final class Body {
    int size;
    boolean hasLoop;
    @Nullable Body movedInto;

    Body host() {
      return movedInto == null ? this : movedInto.host();
    }
  }

  /** A function, and its uses so far. */
  private static final class Uses {
    int calls;
    int closures;
    @Nullable Body caller;
    boolean isMoved;
    boolean isRecursive;
    boolean sharesClosure;

    /** While its group is being counted: the members that the current member mentions. */
    @Nullable List<Symbol> mentionedInGroup;
  }

  private final Supply supply;
  private final SideTable<Boolean> used = new SideTable<>();
  private final SideTable<Boolean> varies = new SideTable<>();
  private final SideTable<Boolean> needless = new SideTable<>();
  private final SideTable<Uses> functions = new SideTable<>();
  private final SideTable<List<Var>> loopParameters = new SideTable<>();
  private final SideTable<Symbol> selfLoops = new SideTable<>();

  /** The steps that are kept of each open block, last first. */
  private final List<Step<Represented>> kept = new ArrayList<>();

  private final Body top = new Body();
  private Body body = top;
  private int total;
  private boolean foundWork;
  private final Definition<Represented> pruned;

  Census(Definition<Represented> main, Supply supply) {
    this.supply = supply;
    this.pruned = main.withBody(block(main.body(), null));
  }

  Definition<Represented> pruned() {
    return pruned;
  }

  /** The steps in the program. */
  int size() {
    return total;
  }

  boolean foundWork() {
    return foundWork;
  }

  /** Whether the function is called once, and belongs in the place of that call. */
  boolean isMoved(Symbol function) {
    Uses uses = functions.get(function);
    return uses != null && uses.isMoved;
  }

  boolean mayBeRecursive(Symbol function) {
    Uses uses = functions.get(function);
    return uses == null || uses.isRecursive;
  }

  /** Whether a parameter of a loop may as well keep the value that it starts with. */
  boolean isNeedless(Var parameter) {
    return needless.has(parameter);
  }

  /** The function is given if the block is in its tail position. */
  @SuppressWarnings("ReferenceEquality")
  private Block<Represented> block(
      Block<Represented> block, @Nullable Definition<Represented> tail) {
    Expr<Represented> result = expr(block.result(), tail);
    int start = kept.size();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      block.steps().get(i).accept(this);
    }
    // With the steps after it gone, the last step may turn out to be the result.
    if (kept.size() > start
        && result instanceof Values<Represented>
        && kept.get(start) instanceof Let<Represented> last
        && Lists.areSame(last.variables(), result.operands())) {
      kept.remove(start);
      result = last.value();
      foundWork |= tail != null && !(result instanceof Do<Represented>);
    }
    int count = kept.size() - start;
    boolean same = result == block.result() && count == block.steps().size();
    for (int i = 0; same && i < count; i++) {
      same = block.steps().get(i) == kept.get(start + count - 1 - i);
    }
    List<Step<Represented>> steps = new ArrayList<>(same ? 0 : count);
    for (int i = start + count - 1; i >= start; i--) {
      Step<Represented> step = kept.remove(i);
      if (!same) {
        steps.add(step);
      }
    }
    return same ? block : new Block<>(steps, result);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void visit(Let<Represented> let) {
    boolean isUsed = false;
    List<Var> variables = let.variables();
    for (int i = 0, count = variables.size(); i < count; i++) {
      isUsed |= used.has(variables.get(i));
    }
    if (isUsed || !isDroppable(let.value())) {
      Expr<Represented> value = expr(let.value(), null);
      kept.add(value == let.value() ? let : new Let<>(let.variables(), value));
    }
  }

  private static boolean isDroppable(Expr<Represented> expr) {
    if (expr instanceof If<Represented>) {
      List<Expr<Represented>> parts = Straight.parts(Block.of(expr), MAX_DROPPED);
      return !parts.isEmpty()
          && parts.stream().allMatch(part -> part instanceof If<Represented> || isDroppable(part));
    }
    return expr instanceof Do<Represented> operation
        ? operation.operator().effect().isDroppable()
        : expr instanceof Closure<Represented> || expr instanceof Values<Represented>;
  }

  private Expr<Represented> expr(Expr<Represented> expr, @Nullable Definition<Represented> tail) {
    body.size++;
    total++;
    if (expr instanceof Jump<Represented> jump) {
      return jump(jump);
    } else if (tail != null
        && expr instanceof Call<Represented> call
        && call.function().equals(tail.symbol())) {
      return jump(new Jump<>(selfLoop(tail), call.operands()));
    }
    List<Atom> operands = expr.operands();
    for (int i = 0, count = operands.size(); i < count; i++) {
      use(operands.get(i));
    }
    if (expr instanceof Expr.Mention<Represented> mention) {
      mention(mention);
    }
    List<Block<Represented>> blocks = expr.blocks();
    if (blocks.isEmpty()) {
      return expr;
    }
    List<Definition<Represented>> loops =
        expr instanceof Loop<Represented> loop ? loop.bodies() : List.of();
    body.hasLoop |= !loops.isEmpty();
    for (Definition<Represented> loop : loops) {
      loopParameters.put(loop.symbol(), loop.parameters());
    }
    List<Block<Represented>> counted = Lists.map(blocks, block -> block(block, tail));
    for (Definition<Represented> loop : loops) {
      finishLoop(loop.parameters());
    }
    return Lists.areSame(counted, blocks) ? expr : expr.withBlocks(counted);
  }

  private void use(Atom atom) {
    if (atom instanceof Var variable) {
      used.put(variable, true);
    }
  }

  private void mention(Expr.Mention<Represented> mention) {
    List<Symbol> mentioned = mention.functions();
    for (int i = 0; i < mentioned.size(); i++) {
      Uses uses = functions.computeIfAbsent(mentioned.get(i), Uses::new);
      if (mention instanceof Call<Represented>) {
        uses.calls++;
        uses.caller = body;
      } else {
        uses.closures++;
        uses.sharesClosure |= mentioned.size() > 1;
      }
      if (uses.mentionedInGroup != null) {
        uses.mentionedInGroup.add(mentioned.get(i));
      }
    }
  }

  /** To hand a parameter on in its own place is not to use it. */
  private Expr<Represented> jump(Jump<Represented> jump) {
    List<Var> parameters = loopParameters.require(jump.target());
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).equals(jump.operands().get(i))) {
        varies.put(parameters.get(i), true);
        use(jump.operands().get(i));
      }
    }
    return jump;
  }

  private Symbol selfLoop(Definition<Represented> function) {
    Symbol symbol = function.symbol();
    Symbol label =
        selfLoops.computeIfAbsent(symbol, () -> supply.derive(symbol, "$loop", symbol.results()));
    loopParameters.put(label, function.parameters());
    body.hasLoop = true;
    return label;
  }

  private void finishLoop(List<Var> parameters) {
    for (Var parameter : parameters) {
      if (!varies.has(parameter) || !used.has(parameter) || parameter.sort() == Scalar.UNIT) {
        needless.put(parameter, true);
        foundWork = true;
      }
    }
  }

  @Override
  public void visit(Define<Represented> define) {
    if (define.group().size() > 1) {
      regroup(define);
      return;
    }
    Definition<Represented> function = define.group().get(0);
    Uses uses = functions.get(function.symbol());
    if (uses != null) {
      Body own = new Body();
      int mentions = uses.calls + uses.closures;
      List<Definition<Represented>> counted = List.of(function(function, own));
      uses.isRecursive = uses.calls + uses.closures > mentions;
      decide(uses, own, false);
      kept.add(Lists.areSame(counted, define.group()) ? define : new Define<>(counted));
    }
  }

  /** Keeps the members that are reached, in the smallest groups that they can form. */
  private void regroup(Define<Represented> define) {
    Map<Symbol, Definition<Represented>> members = new HashMap<>();
    List<Symbol> entries = new ArrayList<>();
    List<Symbol> mentioned = new ArrayList<>();
    for (Definition<Represented> function : define.group()) {
      members.put(function.symbol(), function);
      if (functions.has(function.symbol())) {
        entries.add(function.symbol());
      }
      functions.computeIfAbsent(function.symbol(), Uses::new).mentionedInGroup = mentioned;
    }
    Map<Symbol, Body> bodies = new HashMap<>();
    List<List<Symbol>> groups =
        Components.of(
            entries,
            symbol -> {
              Body own = new Body();
              bodies.put(symbol, own);
              members.put(symbol, function(Objects.requireNonNull(members.get(symbol)), own));
              List<Symbol> successors = List.copyOf(mentioned);
              mentioned.clear();
              functions.require(symbol).isRecursive = successors.contains(symbol);
              return successors;
            });
    // The entry points of one closure have one frame, so they stay in one group.
    if (bodies.keySet().stream().anyMatch(symbol -> functions.require(symbol).sharesClosure)) {
      groups = List.of(groups.stream().flatMap(List::stream).toList());
    }
    for (int i = groups.size() - 1; i >= 0; i--) {
      List<Symbol> group = groups.get(i);
      for (Symbol symbol : group) {
        decide(
            functions.require(symbol),
            Objects.requireNonNull(bodies.get(symbol)),
            group.size() > 1);
      }
      List<Definition<Represented>> counted = Lists.map(group, members::get);
      kept.add(Lists.areSame(counted, define.group()) ? define : new Define<>(counted));
    }
  }

  private Definition<Represented> function(Definition<Represented> function, Body own) {
    Body outer = body;
    body = own;
    Definition<Represented> counted = withSelfLoop(function);
    body = outer;
    return counted;
  }

  private Definition<Represented> withSelfLoop(Definition<Represented> function) {
    Definition<Represented> counted = function.withBody(block(function.body(), function));
    Symbol label = selfLoops.get(function.symbol());
    if (label == null) {
      return counted;
    }
    finishLoop(function.parameters());
    List<Var> parameters = Lists.map(function.parameters(), supply::copy);
    Definition<Represented> turn = new Definition<>(label, function.parameters(), counted.body());
    Expr<Represented> loop = new Loop<>(turn, List.copyOf(parameters));
    return new Definition<>(function.symbol(), parameters, Block.of(loop));
  }

  /**
   * The JIT does best with a loop that is alone in a small method. So a function with a loop moves
   * only into the function that defines it, and not if that has a loop too or is the top level.
   */
  private void decide(Uses uses, Body own, boolean hasPartners) {
    uses.isRecursive |= hasPartners;
    if (uses.calls != 1 || uses.closures != 0 || uses.caller == null) {
      return;
    }
    Body host = uses.caller.host();
    int size = host.size + own.size;
    if (host.size <= FORWARDER && !host.equals(body)) {
      uses.isMoved = own.size <= MAX_HOST_OF_LOOP;
    } else if (hasPartners) {
      uses.isMoved = size <= MAX_HOST_OF_LOOP;
    } else if (own.hasLoop) {
      uses.isMoved = size <= MAX_HOST && host.equals(body) && !host.hasLoop && !host.equals(top);
    } else {
      uses.isMoved = size <= MAX_HOST && own.size <= MAX_MOVED;
    }
    if (uses.isMoved) {
      host.size = size;
      host.hasLoop |= own.hasLoop;
      own.movedInto = host;
      foundWork = true;
    }
  }
}
