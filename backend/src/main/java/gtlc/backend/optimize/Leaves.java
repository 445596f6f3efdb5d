package gtlc.backend.optimize;

import gtlc.backend.abi.CodeSize;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inlines the leaves of a large recursive function, such as an evaluator's cases for a constant and
 * a variable, where it calls itself. About half of the calls that walk a tree end at once. The JIT
 * inlines none of them if the function is large, and keeps one profile for the tests of them all.
 */
public final class Leaves extends Rewriter<Represented> {
  // As CodeSize counts. HotSpot inlines a smaller function itself, and a larger one would be split.
  private static final int MIN_BYTES = 500;
  private static final int MAX_BYTES = 7000;

  /** The expressions that one call may become. */
  private static final int MAX_COPIED = 48;

  private final Coder<Represented> code;

  /** For the functions of the group at hand, the code that stands for a call. */
  private Map<Symbol, Definition<Represented>> heads = Map.of();

  private int bytesToSpare;
  private boolean changed;

  private Leaves(Coder<Represented> code) {
    super(code);
    this.code = code;
  }

  public static RepresentedProgram inline(RepresentedProgram program, Level level) {
    if (level == Level.O0) {
      return program;
    }
    Leaves pass = new Leaves(Coder.of(program.supply()));
    Definition<Represented> main = pass.function(program.main());
    return pass.changed ? Simplifier.simplify(program.with(main), level) : program;
  }

  @Override
  public void visit(Define<Represented> define) {
    Map<Symbol, Definition<Represented>> outer = heads;
    heads = new HashMap<>();
    Set<Symbol> group = new HashSet<>(Lists.map(define.group(), Definition::symbol));
    for (Definition<Represented> function : define.group()) {
      Definition<Represented> head =
          CodeSize.of(function.body()) < MIN_BYTES ? null : new Head(function, group).definition();
      if (head != null) {
        heads.put(function.symbol(), head);
      }
    }
    super.visit(define);
    heads = outer;
  }

  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    int outer = bytesToSpare;
    int size = heads.isEmpty() ? 0 : CodeSize.of(function.body());
    bytesToSpare = Math.min(3 * size, MAX_BYTES - size);
    Definition<Represented> rewritten = super.function(function);
    bytesToSpare = outer;
    return rewritten;
  }

  @Override
  public void visit(Let<Represented> let) {
    Definition<Represented> head =
        let.value() instanceof Call<Represented> call ? heads.get(call.function()) : null;
    if (head == null || bytesToSpare < CodeSize.of(head.body())) {
      super.visit(let);
      return;
    }
    bytesToSpare -= CodeSize.of(head.body());
    changed = true;
    Definition<Represented> copy = Renamer.copy(head, code.supply());
    Block<Represented> body = bound(copy.parameters(), let.value().operands(), copy.body());
    body.steps().forEach(code::add);
    add(let, body.result());
  }

  private static Block<Represented> bound(
      List<Var> variables, List<Atom> values, Block<Represented> body) {
    List<Step<Represented>> lets = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      lets.add(new Let<>(variables.get(i), new Values<>(values.get(i))));
    }
    return new Block<>(Lists.concat(lets, body.steps()), body.result());
  }

  /** The first tests of a function and the leaves under them. Any other case starts it afresh. */
  private final class Head {
    private final Definition<Represented> function;
    private final Set<Symbol> group;
    private final Block<Represented> afresh;
    private int room = MAX_COPIED;

    Head(Definition<Represented> function, Set<Symbol> group) {
      this.function = function;
      this.group = group;
      Symbol symbol = function.symbol();
      this.afresh = Block.of(new Call<>(symbol, List.copyOf(function.parameters()), symbol.span()));
    }

    @Nullable Definition<Represented> definition() {
      Block<Represented> body = pruned(function.body());
      Symbol symbol = function.symbol();
      return body == null
          ? null
          : new Definition<>(
              code.supply().derive(symbol, "", symbol.results()), function.parameters(), body);
    }

    /** Null if no leaf is in reach. */
    private @Nullable Block<Represented> pruned(Block<Represented> block) {
      List<Expr<Represented>> whole = Straight.parts(block, room);
      if (!whole.isEmpty() && whole.stream().noneMatch(this::recurs)) {
        room -= whole.size();
        return block;
      }
      Block<Represented> start = new Block<>(block.steps(), new Values<>(List.of()));
      List<Expr<Represented>> tests = Straight.parts(start, room);
      if (tests.isEmpty() || !tests.stream().allMatch(Head::isRepeatable)) {
        return null;
      }
      int before = room;
      room -= tests.size();
      Block<Represented> rest = pruned(block.result());
      room = rest == null ? before : room;
      return rest == null
          ? null
          : new Block<>(Lists.concat(block.steps(), rest.steps()), rest.result());
    }

    private @Nullable Block<Represented> pruned(Expr<Represented> last) {
      if (last instanceof Loop<Represented> loop) {
        Block<Represented> firstTurn = pruned(loop.entry().body());
        return firstTurn == null
            ? null
            : bound(loop.entry().parameters(), loop.operands(), firstTurn);
      }
      room -= last.blocks().size();
      boolean hasLeaf = false;
      List<Block<Represented>> branches = new ArrayList<>();
      for (Block<Represented> branch : last.blocks()) {
        Block<Represented> kept = pruned(branch);
        hasLeaf |= kept != null;
        branches.add(kept == null ? afresh : kept);
      }
      return hasLeaf ? Block.of(last.withBlocks(branches)) : null;
    }

    private boolean recurs(Expr<Represented> expr) {
      return expr instanceof Jump<Represented>
          || (expr instanceof Expr.Mention<Represented> mention
              && !Collections.disjoint(group, mention.functions()));
    }

    /** A check that has passed passes again, and one that fails is the first to fail anyway. */
    private static boolean isRepeatable(Expr<Represented> expr) {
      if (expr instanceof Do<Represented> operation) {
        Represented operator = operation.operator();
        return operator.effect().isDroppable()
            || operator instanceof Represented.RequireField
            || (operator instanceof Represented.Check check && !check.ways().isEmpty());
      }
      return expr instanceof Values<Represented> || !expr.blocks().isEmpty();
    }
  }
}
