package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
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
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.runtime.value.Unboxed;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * At {@code -O0}, carries a ★ through loops, calls and returns in two parts, so that a number is
 * boxed only when it is stored. Every tag is still passed and tested, as a Scheme does with a
 * fixnum. See Note [Late boxing] in {@link gtlc.runtime.value.Unboxed}.
 */
public final class LateBoxing extends Rewriter<Represented> {
  /** A ★ as it travels. Without a second part, the first is the whole. */
  private record Parts(Atom first, @Nullable Atom second) {
    boolean has(@Nullable Scalar number) {
      return second != null && second.sort() == number;
    }
  }

  private final Coder<Represented> code;
  private final BoxingPlan plan;
  private final SideTable<Parts> split = new SideTable<>();
  private final SideTable<Symbol> symbols = new SideTable<>();

  /** What the current expression gives its values to. */
  private List<BoxingPlan.Place> wanted = List.of();

  private LateBoxing(Coder<Represented> code, BoxingPlan plan) {
    super(code);
    this.code = code;
    this.plan = plan;
  }

  /** Optimised code needs none of this, since it boxes only where types really mix. */
  public static RepresentedProgram delay(RepresentedProgram program, Level level) {
    if (level != Level.O0) {
      return program;
    }
    LateBoxing pass = new LateBoxing(Coder.of(program.supply()), new BoxingPlan(program.main()));
    return program.with(new Census(pass.function(program.main()), program.supply()).pruned());
  }

  @Override
  public void visit(Define<Represented> define) {
    define
        .group()
        .forEach(function -> redeclare(function.symbol(), plan.results(function.symbol())));
    super.visit(define);
  }

  private void redeclare(Symbol symbol, List<BoxingPlan.Place> results) {
    List<Sort> sorts = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      sorts.add(symbol.results().get(i));
      Optional.ofNullable(results.get(i).number()).ifPresent(sorts::add);
    }
    if (sorts.size() > results.size()) {
      symbols.put(symbol, code.supply().derive(symbol, "", sorts));
    }
  }

  @Override
  public Definition<Represented> function(Definition<Represented> function) {
    List<BoxingPlan.Place> outer = wanted;
    wanted = plan.results(function.symbol());
    Definition<Represented> rewritten = withSplitParameters(function);
    wanted = outer;
    return rewritten;
  }

  private Definition<Represented> withSplitParameters(Definition<Represented> function) {
    int outer = code.open();
    List<Var> parameters = receivers(function.parameters());
    rejoin(function.parameters());
    Block<Represented> body = code.close(outer, splice(function.body()));
    return new Definition<>(symbol(function.symbol()), parameters, body);
  }

  @Override
  public void visit(Let<Represented> let) {
    List<BoxingPlan.Place> outer = wanted;
    wanted = Lists.map(let.variables(), plan::of);
    Expr<Represented> value = expr(let.value());
    if (value instanceof Values<Represented>
        && wanted.size() == 1
        && value.operands().size() == 2) {
      split.put(let.variable(), new Parts(value.operands().get(0), value.operands().get(1)));
    } else {
      code.add(new Let<>(receivers(let.variables()), value));
    }
    rejoin(let.variables());
    wanted = outer;
  }

  /** The variables, with two in place of each that travels in parts. */
  private List<Var> receivers(List<Var> variables) {
    List<Var> receivers = new ArrayList<>();
    for (Var variable : variables) {
      Scalar number = plan.of(variable).number();
      if (number == null) {
        receivers.add(variable);
      } else {
        Var first = code.supply().copy(variable);
        Var second = code.supply().variable(variable.name(), number);
        split.put(variable, new Parts(first, second));
        receivers.addAll(List.of(first, second));
      }
    }
    return receivers;
  }

  /** Binds each variable that came in parts. The {@link Census} drops those that nothing reads. */
  private void rejoin(List<Var> variables) {
    for (Var variable : variables) {
      Parts parts = split.get(variable);
      if (parts != null) {
        code.add(new Let<>(variable, whole(parts)));
        split.put(variable, plan.of(variable).isNeededWhole() ? null : parts);
      }
    }
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    if (expr instanceof Do<Represented> operation) {
      return operation(operation);
    } else if (expr instanceof Values<Represented>) {
      return new Values<>(pass(Lists.map(expr.operands(), this::parts), wanted));
    } else if (expr instanceof Jump<Represented> jump) {
      return new Jump<>(symbol(jump.target()), arguments(jump, jump.target()));
    } else if (expr instanceof Loop<Represented> loop) {
      redeclare(loop.entry().symbol(), wanted);
      List<Atom> start = arguments(loop, loop.entry().symbol());
      return new Loop<>(withSplitParameters(loop.entry()), start);
    } else if (expr instanceof Call<Represented> call) {
      return call(call);
    }
    return expr.blocks().isEmpty() ? give(expr, Scalar.ANY) : withNewBlocks(expr);
  }

  private Expr<Represented> operation(Do<Represented> operation) {
    Represented operator = operation.operator();
    Scalar boxed = BoxingPlan.boxed(operator);
    if (boxed != null && boxed == wanted.get(0).number()) {
      Routine mark = boxed == Scalar.LONG ? Routine.INT_MARK : Routine.FLOAT_MARK;
      return new Values<>(List.of(code.let(mark), operation.operand(0)));
    }
    Parts parts = operation.operands().size() == 1 ? parts(operation.operand(0)) : null;
    if (parts != null && parts.has(BoxingPlan.checked(operator))) {
      Atom checked = code.let("t", Scalar.ANY, operation.withOperands(List.of(parts.first())));
      return new Values<>(pass(List.of(new Parts(checked, parts.second())), wanted));
    } else if (parts != null && parts.has(BoxingPlan.unboxed(operator))) {
      return on(parts, Routine.INT_OF_PARTS, Routine.FLOAT_OF_PARTS);
    }
    return give(operation, operator.result());
  }

  /** An expression that has one whole value. */
  private Expr<Represented> give(Expr<Represented> expr, Rep rep) {
    return wanted.get(0).number() == null
        ? expr
        : new Values<>(pass(List.of(new Parts(code.let("t", rep, expr), null)), wanted));
  }

  private Expr<Represented> call(Call<Represented> call) {
    Symbol callee = symbol(call.function());
    Expr<Represented> made = new Call<>(callee, arguments(call, call.function()), call.span());
    List<BoxingPlan.Place> results = plan.results(call.function());
    if (IntStream.range(0, results.size())
        .allMatch(i -> results.get(i).number() == wanted.get(i).number())) {
      return made;
    }
    List<Var> given = code.supply().variables("t", callee.results());
    code.add(new Let<>(given, made));
    Iterator<Var> next = given.iterator();
    List<Parts> values =
        Lists.map(
            results, place -> new Parts(next.next(), place.number() == null ? null : next.next()));
    return new Values<>(pass(values, wanted));
  }

  private List<Atom> arguments(Expr<Represented> expr, Symbol target) {
    return pass(Lists.map(expr.operands(), this::parts), plan.parameters(target));
  }

  /** Each value in as many parts as its place takes. */
  private List<Atom> pass(List<Parts> values, List<BoxingPlan.Place> places) {
    List<Atom> atoms = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Parts parts = values.get(i);
      Scalar number = places.get(i).number();
      if (parts.has(number)) {
        atoms.addAll(List.of(parts.first(), Objects.requireNonNull(parts.second())));
        continue;
      }
      atoms.add(parts.second() == null ? parts.first() : code.let("t", Scalar.ANY, whole(parts)));
      if (number != null) {
        atoms.add(
            new Constant(
                number,
                number == Scalar.LONG ? (Object) Unboxed.NO_INT : (Object) Unboxed.NO_FLOAT));
      }
    }
    return atoms;
  }

  private Parts parts(Atom atom) {
    Parts parts = atom instanceof Var variable ? split.get(variable) : null;
    return parts != null ? parts : new Parts(atom, null);
  }

  private Expr<Represented> whole(Parts parts) {
    return on(parts, Routine.WHOLE_OF_INT, Routine.WHOLE_OF_FLOAT);
  }

  private Expr<Represented> on(Parts parts, Routine forInt, Routine forFloat) {
    Routine routine = parts.has(Scalar.LONG) ? forInt : forFloat;
    return code.op(routine, parts.first(), Objects.requireNonNull(parts.second()));
  }

  private Symbol symbol(Symbol original) {
    return symbols.getOrDefault(original, original);
  }
}
