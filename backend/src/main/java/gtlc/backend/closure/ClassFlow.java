package gtlc.backend.closure;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.Content;
import gtlc.backend.ir.closed.Contents;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Word;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Finds the classes that can reach each place of a closed program.
 *
 * <p>Note [Class flow]. The analysis of the Core form decides how values are held, so it must give
 * one answer for all the closures that meet anywhere. This one only observes, and tells them apart:
 * it finds which lambdas can reach one call, and that a ★ which holds a list holds one class or
 * null. Whatever the runtime hands back may be anything.
 */
public final class ClassFlow
    implements Expr.Visitor<Closed, Content>,
        Closed.Visitor<Content>,
        Represented.Visitor<Content> {
  private final Contents contents;
  private final SideTable<Method> methods = new SideTable<>();
  private final SideTable<List<Var>> parameters = new SideTable<>();
  private final Function<Var, Content> ofVariable;
  private final Content nothing;

  /** The places that the current expression gives its values to. */
  private List<Content> wanted = List.of();

  private List<Atom> operands = List.of();

  private ClassFlow(Level level) {
    this.contents = new Contents(level);
    this.ofVariable = contents::of;
    this.nothing = contents.anyOf(Scalar.UNIT);
  }

  public static Contents solve(List<Method> methods, Level level) {
    ClassFlow flow = new ClassFlow(level);
    methods.forEach(method -> flow.methods.put(method.symbol(), method));
    methods.forEach(flow::method);
    return flow.contents;
  }

  private void method(Method method) {
    Content result = contents.result(method.symbol());
    Lambda lambda = method.lambda();
    Protocol protocol = method.protocol();
    if (lambda != null && protocol != null) {
      List<Var> own = method.code().parameters();
      contents.of(own.get(0)).addClosure(lambda);
      for (int i = 0; i < protocol.parameters().size(); i++) {
        contents.argument(protocol, i).flowTo(contents.of(own.get(i + 1)));
      }
      result.flowTo(contents.result(protocol));
    }
    block(method.body(), List.of(result));
  }

  private void block(Block<Closed> block, List<Content> places) {
    for (Step<Closed> step : block.steps()) {
      Let<Closed> let = (Let<Closed>) step;
      expr(let.value(), Lists.map(let.variables(), ofVariable));
    }
    expr(block.result(), places);
  }

  /** Each case gives what the expression's one value can be, or passes its values on itself. */
  private void expr(Expr<Closed> expr, List<Content> places) {
    wanted = places;
    operands = expr.operands();
    expr.accept(this).flowTo(places.get(0));
  }

  private Content operand(int index) {
    return contents.of(operands.get(index));
  }

  private void pass(List<Var> receivers) {
    for (int i = 0; i < receivers.size(); i++) {
      operand(i).flowTo(contents.of(receivers.get(i)));
    }
  }

  private Content blocks(Expr<Closed> expr) {
    List<Content> join = wanted;
    expr.blocks().forEach(block -> block(block, join));
    return nothing;
  }

  @Override
  public Content visit(Values<Closed> values) {
    for (int i = 0; i < operands.size(); i++) {
      operand(i).flowTo(wanted.get(i));
    }
    return nothing;
  }

  @Override
  public Content visit(Do<Closed> operation) {
    return operation.operator().accept(this);
  }

  @Override
  public Content visit(Call<Closed> call) {
    pass(methods.require(call.function()).code().parameters());
    return contents.result(call.function());
  }

  @Override
  public Content visit(Closure<Closed> closure) {
    Lambda lambda = Objects.requireNonNull(methods.require(closure.function()).lambda());
    for (int i = 0; i < operands.size(); i++) {
      operand(i).flowTo(contents.captured(lambda, i));
    }
    wanted.get(0).addClosure(lambda);
    return nothing;
  }

  @Override
  public Content visit(If<Closed> branch) {
    return blocks(branch);
  }

  @Override
  public Content visit(Switch<Closed> choice) {
    return blocks(choice);
  }

  @Override
  public Content visit(Loop<Closed> loop) {
    loop.bodies().forEach(body -> parameters.put(body.symbol(), body.parameters()));
    pass(loop.entry().parameters());
    return blocks(loop);
  }

  @Override
  public Content visit(Jump<Closed> jump) {
    pass(parameters.require(jump.target()));
    return nothing;
  }

  @Override
  public Content visit(Closed.Plain plain) {
    return plain.operator().accept(this);
  }

  @Override
  public Content visit(Closed.Captured captured) {
    return contents.captured(captured.lambda(), captured.index());
  }

  @Override
  public Content visit(Closed.IsClosure test) {
    return nothing;
  }

  @Override
  public Content visit(Closed.AsClosure known) {
    wanted.get(0).addClosure(known.lambda());
    return nothing;
  }

  @Override
  public Content visit(Closed.CountedApply apply) {
    return apply(apply.protocol());
  }

  @Override
  public Content visit(Represented.Apply apply) {
    return apply(apply.protocol());
  }

  /** A wrapper on the way hands on values of the same classes. */
  private Content apply(Protocol protocol) {
    for (int i = 0; i < protocol.parameters().size(); i++) {
      operand(i + 1).flowTo(contents.argument(protocol, i));
    }
    return contents.result(protocol);
  }

  @Override
  public Content visit(Closed.Poll poll) {
    return nothing;
  }

  @Override
  public Content visit(Closed.Release release) {
    return nothing;
  }

  @Override
  public Content visit(Represented.Compute compute) {
    return nothing;
  }

  @Override
  public Content visit(Word word) {
    return nothing;
  }

  @Override
  public Content visit(Represented.Is test) {
    return nothing;
  }

  @Override
  public Content visit(Represented.RequireField require) {
    return nothing;
  }

  @Override
  public Content visit(Represented.Convert convert) {
    return operand(0);
  }

  /** What a check can wrap or guard is not known by its class in the first place. */
  @Override
  public Content visit(Represented.Check check) {
    return operand(0);
  }

  @Override
  public Content visit(Represented.Make make) {
    for (int i = 0; i < operands.size(); i++) {
      operand(i).flowTo(contents.field(make.variant(), i));
    }
    return contents.anyOf(make.variant());
  }

  @Override
  public Content visit(Represented.Get get) {
    return contents.field(get.variant(), get.index());
  }

  @Override
  public Content visit(Represented.Select select) {
    for (Variant variant : select.variants()) {
      contents.field(variant, select.index()).flowTo(wanted.get(0));
    }
    return nothing;
  }

  @Override
  public Content visit(Represented.SetField set) {
    operand(1).flowTo(contents.field(set.variant(), set.index()));
    return nothing;
  }

  @Override
  public Content visit(Represented.OnVector use) {
    Content element = contents.element(use.vector());
    return switch (use.access()) {
      case MAKE, SET -> {
        operand(operands.size() - 1).flowTo(element);
        yield contents.anyOf(use.result());
      }
      case GET -> element;
      case LENGTH -> nothing;
    };
  }

  @Override
  public Content visit(Routine routine) {
    return contents.anyOf(routine.result());
  }

  @Override
  public Content visit(Represented.ReadGlobal read) {
    return contents.global(read.global());
  }

  @Override
  public Content visit(Represented.WriteGlobal write) {
    operand(0).flowTo(contents.global(write.global()));
    return nothing;
  }
}
