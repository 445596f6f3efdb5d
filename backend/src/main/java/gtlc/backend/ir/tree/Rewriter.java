package gtlc.backend.ir.tree;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.runtime.launch.DeepThread;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Rebuilds a tree of one form, and shares the parts that do not change. A subclass overrides what
 * it cares about, and may add steps ahead of the expression that it is given.
 */
public abstract class Rewriter<O extends Operator> implements Step.Visitor<O> {
  private final Builder<O> builder;
  private final UnaryOperator<Atom> eachAtom = this::atom;
  private final UnaryOperator<Block<O>> eachBlock = this::block;

  protected Rewriter(Builder<O> builder) {
    this.builder = builder;
  }

  public Definition<O> function(Definition<O> function) {
    return function.withBody(block(function.body()));
  }

  public Block<O> block(Block<O> block) {
    int outer = builder.open();
    return builder.close(outer, splice(block), block);
  }

  /** Adds the steps of a block to the current one, and gives its result. */
  public Expr<O> splice(Block<O> block) {
    List<Step<O>> steps = block.steps();
    for (int i = 0, count = steps.size(); i < count; i++) {
      steps.get(i).accept(this);
    }
    return expr(block.result());
  }

  @Override
  public void visit(Let<O> let) {
    add(let, expr(let.value()));
  }

  /** Adds the step with a value that may be new. */
  @SuppressWarnings("ReferenceEquality")
  protected final void add(Let<O> let, Expr<O> value) {
    builder.add(value == let.value() ? let : new Let<>(let.variables(), value));
  }

  @Override
  public void visit(Define<O> define) {
    List<Definition<O>> group = Lists.rewrite(define.group(), this::function);
    builder.add(Lists.areSame(group, define.group()) ? define : new Define<>(group));
  }

  public Expr<O> expr(Expr<O> expr) {
    DeepThread.poll();
    return withNewBlocks(withNewOperands(expr));
  }

  protected final Expr<O> withNewOperands(Expr<O> expr) {
    List<Atom> operands = expr.operands();
    List<Atom> rewritten = Lists.rewrite(operands, eachAtom);
    return Lists.areSame(rewritten, operands) ? expr : expr.withOperands(rewritten);
  }

  protected final Expr<O> withNewBlocks(Expr<O> expr) {
    if (expr instanceof Do<O>) {
      return expr;
    }
    List<Block<O>> blocks = expr.blocks();
    List<Block<O>> rewritten = Lists.rewrite(blocks, eachBlock);
    return Lists.areSame(rewritten, blocks) ? expr : expr.withBlocks(rewritten);
  }

  protected Atom atom(Atom atom) {
    return atom;
  }
}
