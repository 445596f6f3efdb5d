package gtlc.backend.counted;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.backend.optimize.Simplifier;
import gtlc.frontend.tree.Primitive;
import java.util.List;
import java.util.function.Supplier;

/**
 * The JIT removes range checks from a loop, and vectorises it, only if it counts in an {@code int}.
 * So the turns of each {@link CountingLoop} get a {@link NarrowLoop}, unless it is a {@link
 * CopyLoop}. The original turns move to a function of their own, for when that may not be exact.
 */
public final class CountedLoops extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final SideTable<Boolean> lengths = new SideTable<>();
  private boolean changed;

  private CountedLoops(Coder<Represented> code) {
    super(code);
    this.code = code;
  }

  public static RepresentedProgram narrow(RepresentedProgram program) {
    CountedLoops pass = new CountedLoops(Coder.of(program.supply()));
    Definition<Represented> main = pass.function(program.main());
    return pass.changed ? Simplifier.prune(program.with(main)) : program;
  }

  @Override
  public void visit(Let<Represented> let) {
    super.visit(let);
    if (let.value() instanceof Do<Represented> done
        && done.operator() instanceof Represented.OnVector use
        && use.access() == Represented.OnVector.Access.LENGTH) {
      lengths.put(let.variable(), true);
    }
  }

  /** The loop's parameters come to hold their last values, and its way out follows. */
  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    CountingLoop loop =
        expr instanceof Loop<Represented> whole ? CountingLoop.match(whole.entry()) : null;
    if (loop == null || jumpsBack(loop.exit(), loop.body().symbol())) {
      return withNewBlocks(expr);
    }
    changed = true;
    loop.invariants().forEach(step -> step.accept(this));

    Atom below =
        loop.end() == CountingLoop.End.PAST_BOUND
            ? code.compute(Primitive.ADD, loop.bound(), Scalar.constant(1))
            : loop.bound();
    List<Atom> start = expr.operands();
    Supplier<Expr<Represented>> original = () -> outlined(turnsAlone(loop), start);
    Atom isCopied = CopyLoop.attempt(code, loop, start, below);
    Expr<Represented> turns;
    if (isCopied != null) {
      turns = code.branch(isCopied, () -> new Values<>(below), original);
    } else {
      NarrowLoop narrow = new NarrowLoop(code, turnsAlone(loop), loop, start, below);
      turns =
          narrow.onlyCountsFromZero() && below instanceof Var bound && lengths.has(bound)
              ? narrow.loop()
              : code.branch(narrow.isExact(), narrow::loop, original);
    }
    code.add(new Let<>(loop.body().parameters(), turns));
    code.add(loop.test());
    return splice(loop.exit());
  }

  /** Looks only at the ends of the block, where jumps are. */
  private static boolean jumpsBack(Block<Represented> block, Symbol label) {
    Expr<Represented> result = block.result();
    return result instanceof Jump<Represented> jump
        ? jump.target().equals(label)
        : result.blocks().stream().anyMatch(arm -> jumpsBack(arm, label));
  }

  /** A copy of the loop that gives its parameters instead of taking its way out. */
  private Definition<Represented> turnsAlone(CountingLoop loop) {
    Definition<Represented> body = loop.body();
    Block<Represented> done = Block.of(new Values<>(List.<Atom>copyOf(body.parameters())));
    Expr<Represented> branch =
        new If<>(
            loop.test().variable(),
            loop.turnsIf() ? loop.turn() : done,
            loop.turnsIf() ? done : loop.turn());
    Symbol label = code.supply().derive(body.symbol(), "", Rep.of(body.parameters()));
    Block<Represented> turns = new Block<>(List.of(loop.test()), branch);
    return Renamer.copyAs(label, body.withBody(turns), code.supply());
  }

  private Expr<Represented> outlined(Definition<Represented> turns, List<Atom> start) {
    Symbol label = turns.symbol();
    Symbol function = code.supply().derive(label, "$long", label.results());
    code.define(new Definition<>(function, List.of(), Block.of(new Loop<>(turns, start))));
    return new Call<>(function, List.of(), label.span());
  }
}
