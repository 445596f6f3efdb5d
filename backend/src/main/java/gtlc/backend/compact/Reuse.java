package gtlc.backend.compact;

import gtlc.backend.compact.ScratchVectors.Scratch;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Global;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Hands each of the {@link ScratchVectors} back, when it dies, to the site that made it. The site
 * clears that spare and gives it out again, so the elements stay in the cache and make no garbage.
 */
public final class Reuse extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final IdentityHashMap<Expr<Represented>, Global> spares = new IdentityHashMap<>();

  /** For each block, the vectors that die in each of its steps. */
  private final IdentityHashMap<Block<Represented>, Map<Integer, List<Scratch>>> dying =
      new IdentityHashMap<>();

  private final SideTable<Boolean> isScratch = new SideTable<>();

  /** A vector that is too large to keep is let go as early as ever. */
  private final SideTable<Atom> kept = new SideTable<>();

  /** What the current block gives. */
  private List<Sort> results = List.of();

  private Reuse(Coder<Represented> code, List<Scratch> vectors) {
    super(code);
    this.code = code;
    for (Scratch vector : vectors) {
      spares.computeIfAbsent(vector.site(), first -> new Global("spare", Scalar.ANY, false));
      isScratch.put(vector.variable(), true);
      dying
          .computeIfAbsent(vector.block(), first -> new HashMap<>())
          .computeIfAbsent(vector.lastUse(), first -> new ArrayList<>())
          .add(vector);
    }
  }

  public static RepresentedProgram recycle(RepresentedProgram program, Level level) {
    List<Scratch> vectors = level == Level.O0 ? List.of() : ScratchVectors.in(program.main());
    return vectors.isEmpty()
        ? program
        : program.with(new Reuse(Coder.of(program.supply()), vectors).function(program.main()));
  }

  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    List<Sort> outer = results;
    results = function.symbol().results();
    Definition<Represented> rewritten = super.function(function);
    results = outer;
    return rewritten;
  }

  @Override
  public void visit(Let<Represented> let) {
    List<Sort> outer = results;
    results = Lists.map(let.variables(), Var::sort);
    super.visit(let);
    results = outer;
    if (isScratch.has(let.variable())) {
      kept.put(let.variable(), code.let(Routine.KEEP_SPARE, code.boxed(let.variable())));
    }
  }

  @Override
  public Expr<Represented> splice(Block<Represented> block) {
    Map<Integer, List<Scratch>> deaths = dying.getOrDefault(block, Map.of());
    int count = block.steps().size();
    for (int i = 0; i < count; i++) {
      block.steps().get(i).accept(this);
      deaths.getOrDefault(i, List.of()).forEach(this::handBack);
    }
    Expr<Represented> result = expr(block.result());
    if (!deaths.containsKey(count)) {
      return result;
    }
    List<Var> values = Lists.map(results, sort -> code.supply().variable("t", sort));
    code.add(new Let<>(values, result));
    deaths.get(count).forEach(this::handBack);
    return new Values<>(List.<Atom>copyOf(values));
  }

  private void handBack(Scratch vector) {
    Global spare = Objects.requireNonNull(spares.get(vector.site()));
    code.let(new Represented.WriteGlobal(spare), kept.require(vector.variable()));
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    Global spare = spares.get(expr);
    if (spare == null) {
      return super.expr(expr);
    }
    Do<Represented> make = (Do<Represented>) expr;
    Atom old = code.let(new Represented.ReadGlobal(spare));
    return code.branch(
        code.let(Routine.RENEW_SPARE, old, make.operand(0)),
        () -> {
          code.let(new Represented.WriteGlobal(spare), Scalar.ANY.dummy());
          return new Values<>(code.convert(old, make.operator().result()));
        },
        () -> make);
  }
}
