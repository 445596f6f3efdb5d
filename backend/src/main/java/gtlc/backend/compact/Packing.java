package gtlc.backend.compact;

import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Vector;
import gtlc.backend.ir.tree.Walker;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Packs the vectors of integers that are likely to fit 32 bits, and of characters likely to fit 16.
 */
public final class Packing extends Walker<Represented> {
  /** Vectors that are never longer would save a few words at most. */
  private static final long SHORT = 4;

  private final Set<Vector> candidates = new LinkedHashSet<>();

  private Packing() {}

  public static RepresentedProgram pack(RepresentedProgram program, Level level) {
    // To tighten a cell, the runtime reads its elements itself.
    if (level == Level.O0 || program.tables().tightens()) {
      return program;
    }
    Packing pass = new Packing();
    pass.function(program.main());
    if (!pass.candidates.isEmpty()) {
      Magnitudes magnitudes = new Magnitudes(program.main());
      for (Vector vector : pass.candidates) {
        int largest = vector.element() == Scalar.LONG ? Integer.MAX_VALUE : Character.MAX_VALUE;
        if (magnitudes.ofElements(vector) <= largest) {
          vector.pack();
        }
      }
    }
    return program;
  }

  @Override
  public void expr(Expr<Represented> expr) {
    super.expr(expr);
    if (expr instanceof Do<Represented> done
        && done.operator() instanceof Represented.OnVector use
        && use.access() == Represented.OnVector.Access.MAKE
        && !Scalar.isAtMost(done.operand(0), SHORT)
        && Magnitudes.isFollowed(use.vector().element())) {
      candidates.add(use.vector());
    }
  }
}
