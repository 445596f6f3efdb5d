package gtlc.backend.emit;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts the expressions of a method back together. A value that is used once, by what comes right
 * after it, stays on the operand stack and needs no slot. That matters because HotSpot decides what
 * to inline by counting bytes.
 */
final class Nesting extends Walker<Closed> {
  /** An expression, what it binds, and what is released once it has taken its operands. */
  record Item(List<Var> variables, Expr<Closed> expr, List<Atom> released) {}

  private final SideTable<Integer> uses = new SideTable<>();
  private final SideTable<Item> nested = new SideTable<>();
  private final List<Var> counted = new ArrayList<>();

  void start(Method method) {
    for (Var variable : counted) {
      uses.put(variable, null);
      nested.put(variable, null);
    }
    counted.clear();
    block(method.body());
  }

  int uses(Var variable) {
    return uses.getOrDefault(variable, 0);
  }

  /** What computes the atom in the place where it is used, if anything does. */
  @Nullable Item nested(Atom atom) {
    return atom instanceof Var variable ? nested.get(variable) : null;
  }

  @Override
  public void expr(Expr<Closed> expr) {
    if (!isRelease(expr)) {
      super.expr(expr);
    }
  }

  @Override
  protected void use(Var variable) {
    if (!uses.has(variable)) {
      counted.add(variable);
    }
    uses.put(variable, uses(variable) + 1);
  }

  /** The expressions of the block that are not nested in another, its result last. */
  List<Item> items(Block<Closed> block) {
    List<Item> items = new ArrayList<>();
    List<Atom> released = List.of();
    for (int i = 0; i <= block.steps().size(); i++) {
      Expr<Closed> expr = WaitingCasts.at(block, i);
      if (isRelease(expr)) {
        released = expr.operands();
        continue;
      }
      List<Atom> operands = expr.operands();
      for (int k = operands.size() - 1; k >= 0 && !items.isEmpty(); k--) {
        Item last = items.get(items.size() - 1);
        if (operands.get(k) instanceof Var variable && canNest(last, variable)) {
          nested.put(variable, items.remove(items.size() - 1));
        }
      }
      boolean isResult = i == block.steps().size();
      List<Var> variables = isResult ? List.of() : ((Let<Closed>) block.steps().get(i)).variables();
      items.add(new Item(variables, expr, released));
      released = List.of();
    }
    return items;
  }

  private boolean canNest(Item item, Var variable) {
    return item.variables().size() == 1
        && item.variables().get(0).equals(variable)
        && uses(variable) == 1
        && !hasLoop(item.expr());
  }

  /** HotSpot cannot compile a running loop that has operands waiting on the stack beneath it. */
  private static boolean hasLoop(Expr<Closed> expr) {
    boolean found = expr instanceof Loop<Closed>;
    for (Block<Closed> block : expr.blocks()) {
      for (int i = 0; i <= block.steps().size() && !found; i++) {
        found = hasLoop(WaitingCasts.at(block, i));
      }
    }
    return found;
  }

  private static boolean isRelease(Expr<Closed> expr) {
    return expr instanceof Do<Closed> operation && operation.operator() instanceof Closed.Release;
  }
}
