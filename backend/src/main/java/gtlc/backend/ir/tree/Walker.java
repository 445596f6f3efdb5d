package gtlc.backend.ir.tree;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.runtime.launch.DeepThread;
import java.util.List;

/** Visits a whole tree in the order of its text. A subclass overrides what it cares about. */
public abstract class Walker<O extends Operator> implements Step.Visitor<O> {
  protected Walker() {}

  public void function(Definition<O> function) {
    bindAll(function.parameters());
    block(function.body());
  }

  public void block(Block<O> block) {
    List<Step<O>> steps = block.steps();
    for (int i = 0, count = steps.size(); i < count; i++) {
      steps.get(i).accept(this);
    }
    expr(block.result());
  }

  @Override
  public void visit(Let<O> let) {
    expr(let.value());
    bindAll(let.variables());
  }

  @Override
  public void visit(Define<O> define) {
    for (Definition<O> function : define.group()) {
      function(function);
    }
  }

  public void expr(Expr<O> expr) {
    DeepThread.poll();
    List<Atom> operands = expr.operands();
    for (int i = 0, count = operands.size(); i < count; i++) {
      if (operands.get(i) instanceof Var variable) {
        use(variable);
      }
    }
    if (expr instanceof Do<O>) {
      return;
    } else if (expr instanceof Loop<O> loop) {
      for (Definition<O> body : loop.bodies()) {
        bindAll(body.parameters());
      }
    }
    List<Block<O>> blocks = expr.blocks();
    for (int i = 0, count = blocks.size(); i < count; i++) {
      block(blocks.get(i));
    }
  }

  protected void bind(Var variable) {}

  protected void use(Var variable) {}

  private void bindAll(List<Var> variables) {
    for (int i = 0, count = variables.size(); i < count; i++) {
      bind(variables.get(i));
    }
  }
}
