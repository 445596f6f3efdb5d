package gtlc.backend.flow;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.core.Cases;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.Discriminant;
import gtlc.backend.ir.tree.Builder;
import gtlc.backend.ir.tree.Rewriter;
import java.util.Iterator;
import java.util.List;

/**
 * Shows the analysis the sum types of a program, and what its type tests tell.
 *
 * <p>Note [Variants]. The language has no sum types, so programs make them from tuples with a
 * constant in the first field. Tuples with different such discriminants stay in different families,
 * even where they meet. Under a test of that field, each use of the tuple is refined to the
 * discriminants that pass. So the other fields of each case keep their own types, and each case
 * gets a class of its own.
 */
public final class Refinement extends Rewriter<Core> {
  private final Builder<Core> code;
  private final TagTests tests;

  /** For each value that has been tested on the way here, what it may be. */
  private final SideTable<Cases> possible = new SideTable<>();

  private Refinement(Builder<Core> code, TagTests tests) {
    super(code);
    this.code = code;
    this.tests = tests;
  }

  public static CoreProgram refine(CoreProgram program, Level level) {
    TagTests tests = level == Level.O0 ? null : new TagTests(program.main());
    if (tests == null || tests.isEmpty()) {
      return program;
    }
    Refinement pass = new Refinement(new Builder<>(program.supply()), tests);
    return program.with(pass.function(program.main()));
  }

  @Override
  protected Atom atom(Atom atom) {
    Cases cases = tests.uncast(atom) instanceof Var subject ? possible.get(subject) : null;
    if (cases == null) {
      return atom;
    }
    Expr<Core> refined = new Do<>(new Core.Refine(cases), List.of(atom), null);
    return code.let(atom.toString(), atom.sort(), refined);
  }

  @Override
  public Expr<Core> expr(Expr<Core> expr) {
    Expr<Core> refined = withNewOperands(expr);
    if (expr instanceof Do<Core> made && made.operator() instanceof Core.MakeTuple) {
      Discriminant first = tests.discriminant(made.operand(0));
      return first == null || JvmLimits.isWide(made.operands().size())
          ? refined
          : new Do<>(new Core.MakeTuple(first), refined.operands(), made.span());
    } else if (expr.blocks().isEmpty()) {
      return refined;
    }
    Iterator<List<TagTests.Claim>> claims = tests.claims(expr).iterator();
    return refined.withBlocks(Lists.map(expr.blocks(), block -> given(claims.next(), 0, block)));
  }

  /** The block under the claims from this index on. */
  private Block<Core> given(List<TagTests.Claim> claims, int index, Block<Core> block) {
    if (index == claims.size()) {
      return block(block);
    }
    TagTests.Claim claim = claims.get(index);
    Cases before = possible.get(claim.subject());
    possible.put(claim.subject(), before == null ? claim.cases() : claim.cases().and(before));
    Block<Core> refined = given(claims, index + 1, block);
    possible.put(claim.subject(), before);
    return refined;
  }
}
