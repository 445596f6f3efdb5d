package gtlc.backend.flow;

import gtlc.backend.ir.Atom;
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
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.runtime.value.Tags;
import java.util.List;

/** Adds the flows of each expression. Each case gives its values to the pool that is wanted. */
final class Constraints
    implements Step.Visitor<Core>, Expr.Visitor<Core, Pool>, Core.Visitor<Pool> {
  private final Flow flow;
  private final FlowGraph graph;
  private Pool wanted;

  Constraints(Flow flow) {
    this.flow = flow;
    this.graph = flow.graph;
    this.wanted = graph.base(Tags.UNIT);
  }

  void block(Block<Core> block, Pool pool) {
    List<Step<Core>> steps = block.steps();
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).accept(this);
    }
    wanted = pool;
    block.result().accept(this);
  }

  @Override
  public void visit(Let<Core> let) {
    wanted = flow.declare(let.variable());
    let.value().accept(this);
  }

  @Override
  public void visit(Define<Core> define) {
    define.group().forEach(flow::define);
  }

  private Pool give(Pool values) {
    graph.connect(values, wanted);
    return wanted;
  }

  private Pool give(Family made) {
    graph.make(made, wanted);
    return wanted;
  }

  private Pool giveBlocks(Expr<Core> expr) {
    Pool join = wanted;
    for (Block<Core> block : expr.blocks()) {
      block(block, join);
    }
    return join;
  }

  private void pass(List<Atom> arguments, Definition<Core> function) {
    for (int i = 0; i < arguments.size(); i++) {
      graph.connect(flow.of(arguments.get(i)), flow.of(function.parameters().get(i)));
    }
  }

  @Override
  public Pool visit(Values<Core> values) {
    return give(flow.of(values.operands().get(0)));
  }

  @Override
  public Pool visit(Do<Core> operation) {
    return operation.operator().accept(this, operation);
  }

  @Override
  public Pool visit(Call<Core> call) {
    pass(call.operands(), flow.reach(call.function()));
    return give(flow.result(call.function()));
  }

  @Override
  public Pool visit(Closure<Core> closure) {
    return give(flow.closure(closure.function()));
  }

  @Override
  public Pool visit(If<Core> branch) {
    return giveBlocks(branch);
  }

  @Override
  public Pool visit(Switch<Core> choice) {
    return giveBlocks(choice);
  }

  @Override
  public Pool visit(Loop<Core> loop) {
    for (Definition<Core> body : loop.bodies()) {
      flow.define(body);
      body.parameters().forEach(flow::declare);
    }
    pass(loop.operands(), loop.entry());
    return giveBlocks(loop);
  }

  @Override
  public Pool visit(Jump<Core> jump) {
    pass(jump.operands(), flow.definition(jump.target()));
    return wanted;
  }

  // What has a base type needs no flow, and neither does what never returns.

  @Override
  public Pool visit(Core.Compute compute, Do<Core> use) {
    return wanted;
  }

  @Override
  public Pool visit(Core.Test test, Do<Core> use) {
    return wanted;
  }

  @Override
  public Pool visit(Core.Print print, Do<Core> use) {
    return wanted;
  }

  @Override
  public Pool visit(Core.ReadTooEarly read, Do<Core> use) {
    return wanted;
  }

  @Override
  public Pool visit(Core.Blame blame, Do<Core> use) {
    return wanted;
  }

  @Override
  public Pool visit(Core.Cast cast, Do<Core> use) {
    Pool operand = flow.of(use.operand(0));
    flow.casts().add(new Flow.CastUse(cast, operand, wanted));
    return give(operand);
  }

  @Override
  public Pool visit(Core.Apply apply, Do<Core> use) {
    return exchange(use, use.operands().subList(1, use.operands().size()), wanted);
  }

  @Override
  public Pool visit(Core.MakeTuple tuple, Do<Core> use) {
    int tag = Tags.tuple(use.operands().size());
    Family family =
        flow.tuples.computeIfAbsent(use, first -> new Family(tag, tuple.discriminant()));
    for (int i = 0; i < use.operands().size(); i++) {
      graph.connect(flow.of(use.operand(i)), family.part(i));
    }
    return give(family);
  }

  @Override
  public Pool visit(Core.Refine refine, Do<Core> use) {
    Pool refined = new Pool(wanted.filter);
    refined.admitted = refine.cases();
    graph.connect(flow.of(use.operand(0)), refined);
    return give(refined);
  }

  @Override
  public Pool visit(Core.Field field, Do<Core> use) {
    graph.connectField(flow.of(use.operand(0)), field.index(), wanted);
    return wanted;
  }

  @Override
  public Pool visit(Core.ProjectField field, Do<Core> use) {
    Pool operand = flow.of(use.operand(0));
    flow.casts().add(new Flow.CastUse(field, operand, wanted));
    graph.connectField(operand, field.index(), wanted);
    return wanted;
  }

  @Override
  public Pool visit(Core.Store store, Do<Core> use) {
    Atom last = use.operand(use.operands().size() - 1);
    if (store.isMonotonic()) {
      Pool subject = store.operation().allocates() ? wanted : flow.of(use.operand(0));
      flow.cells().add(new Flow.CellUse(store, use.span(), subject, flow.of(last)));
    }
    return switch (store.operation()) {
      case BOX, VECTOR -> {
        Pool content = flow.ofType(StaticType.of(last));
        graph.connect(flow.of(last), content);
        yield allocate(store.tag(), content);
      }
      case UNBOX, VECTOR_REF -> exchange(use, List.of(), wanted);
      // The pool that is wanted has a base type, so it takes nothing of the content.
      case BOX_SET, VECTOR_SET -> exchange(use, List.of(last), wanted);
      case VECTOR_LENGTH -> wanted;
    };
  }

  @Override
  public Pool visit(Core.EmptyBox box, Do<Core> use) {
    return allocate(Tags.BOX, flow.ofType(box.content()));
  }

  /** A store holds only what its own type allows, whatever is written through a guard. */
  private Pool allocate(int tag, Pool content) {
    Family family = new Family(tag);
    graph.connect(family.part(0), content);
    graph.connect(content, family.outgoing());
    return give(family);
  }

  /** Hands values to the function or the store that is the first operand, and takes its answer. */
  private Pool exchange(Do<Core> use, List<Atom> incoming, Pool answer) {
    graph.watch(
        flow.of(use.operand(0)),
        family -> {
          for (int i = 0; i < incoming.size(); i++) {
            graph.connect(flow.of(incoming.get(i)), family.part(i));
          }
          graph.connect(family.outgoing(), answer);
        });
    return answer;
  }
}
