package gtlc.backend.compact;

import gtlc.backend.compact.Magnitude.Rule;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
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
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import gtlc.backend.ir.represented.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Follows the integers of a program to the vectors that they are stored in. The estimates are only
 * guesses: see Note [Packed vectors].
 */
final class Magnitudes
    implements Step.Visitor<Represented>,
        Expr.Visitor<Represented, Magnitude>,
        Represented.Visitor<Magnitude> {
  private static final int RESULT = 0;

  private final Magnitude nothing = Magnitude.of(0);
  private final Magnitude unknown = Magnitude.of(Double.POSITIVE_INFINITY);
  private final Function<Atom, Magnitude> ofAtom = this::of;
  private final SideTable<Magnitude> variables = new SideTable<>();
  private final SideTable<Definition<Represented>> definitions = new SideTable<>();
  private final SideTable<List<Magnitude>> results = new SideTable<>();

  /** The fields of a variant, the element of a vector, or a protocol's result and arguments. */
  private final Map<Object, List<Magnitude>> parts = new HashMap<>();

  /** The places that the current expression gives its values to. */
  private List<Magnitude> wanted = List.of();

  private List<Atom> operands = List.of();

  Magnitudes(Definition<Represented> main) {
    block(main.body(), results(main.symbol()));
  }

  /** Integers, and characters by their codes. */
  static boolean isFollowed(Sort sort) {
    return sort == Scalar.LONG || sort == Scalar.INT;
  }

  double ofElements(Vector vector) {
    return part(vector, 0).estimate();
  }

  private Magnitude of(Atom atom) {
    if (!isFollowed(atom.sort())) {
      return nothing;
    }
    return atom instanceof Var variable
        ? variables.computeIfAbsent(variable, Magnitude::place)
        : Magnitude.of(Math.abs((double) number(atom)));
  }

  /** Or 0, for a variable. */
  private static long number(Atom atom) {
    return atom instanceof Constant constant && constant.value() instanceof Number n
        ? n.longValue()
        : 0;
  }

  private Magnitude operand(int index) {
    return of(operands.get(index));
  }

  private Magnitude part(Object whole, int index) {
    List<Magnitude> known = parts.computeIfAbsent(whole, first -> new ArrayList<>());
    while (known.size() <= index) {
      known.add(Magnitude.place());
    }
    return known.get(index);
  }

  private List<Magnitude> results(Symbol function) {
    return results.computeIfAbsent(
        function, () -> Lists.map(function.results(), result -> Magnitude.place()));
  }

  /** Only the places that are followed take part. */
  private void flow(Magnitude source, Magnitude place) {
    if (!source.equals(nothing) && !place.equals(nothing)) {
      place.receive(source);
    }
  }

  private void block(Block<Represented> block, List<Magnitude> places) {
    for (Step<Represented> step : block.steps()) {
      step.accept(this);
    }
    expr(block.result(), places);
  }

  /** Each case gives its one value, or passes its values on itself. */
  private void expr(Expr<Represented> expr, List<Magnitude> places) {
    wanted = places;
    operands = expr.operands();
    flow(expr.accept(this), places.get(0));
  }

  @Override
  public void visit(Let<Represented> let) {
    expr(let.value(), Lists.map(let.variables(), ofAtom));
  }

  @Override
  public void visit(Define<Represented> define) {
    define.group().forEach(function -> definitions.put(function.symbol(), function));
    define.group().forEach(function -> block(function.body(), results(function.symbol())));
  }

  private Magnitude give(List<Magnitude> values, List<Magnitude> places) {
    for (int i = 0; i < values.size(); i++) {
      flow(values.get(i), places.get(i));
    }
    return nothing;
  }

  private Magnitude enter(Symbol target) {
    List<Var> parameters = definitions.require(target).parameters();
    return give(Lists.map(operands, ofAtom), Lists.map(parameters, ofAtom));
  }

  private Magnitude blocks(Expr<Represented> expr) {
    List<Magnitude> join = wanted;
    expr.blocks().forEach(block -> block(block, join));
    return nothing;
  }

  @Override
  public Magnitude visit(Values<Represented> values) {
    return give(Lists.map(operands, ofAtom), wanted);
  }

  @Override
  public Magnitude visit(Do<Represented> operation) {
    return operation.operator().accept(this);
  }

  @Override
  public Magnitude visit(Call<Represented> call) {
    enter(call.function());
    return give(results(call.function()), wanted);
  }

  @Override
  public Magnitude visit(Closure<Represented> closure) {
    callThrough(closure.sort(), closure.function());
    closure.messages().forEach(entry -> callThrough(entry.sort(), entry.function()));
    return nothing;
  }

  private void callThrough(Sort protocol, Symbol function) {
    flow(results(function).get(0), part(protocol, RESULT));
    List<Var> parameters = definitions.require(function).parameters();
    for (int i = 0; i < parameters.size(); i++) {
      flow(part(protocol, i + 1), of(parameters.get(i)));
    }
  }

  @Override
  public Magnitude visit(If<Represented> branch) {
    return blocks(branch);
  }

  @Override
  public Magnitude visit(Switch<Represented> choice) {
    return blocks(choice);
  }

  @Override
  public Magnitude visit(Loop<Represented> loop) {
    loop.bodies().forEach(body -> definitions.put(body.symbol(), body));
    enter(loop.entry().symbol());
    return blocks(loop);
  }

  @Override
  public Magnitude visit(Jump<Represented> jump) {
    return enter(jump.target());
  }

  @Override
  public Magnitude visit(Represented.Compute compute) {
    long last = operands.isEmpty() ? 0 : number(operands.get(operands.size() - 1));
    return switch (compute.primitive()) {
      case ADD, SUBTRACT -> both(Rule.SUM);
      case MULTIPLY -> both(Rule.PRODUCT);
      case BINARY_OR, BINARY_XOR -> both(Rule.LARGEST);
      case BINARY_NOT -> operand(0);
      case BINARY_AND -> last > 0 ? operand(1) : both(Rule.LARGEST);
      case REMAINDER -> last > 0 ? Magnitude.of(last - 1.0) : both(Rule.SMALLEST);
      case DIVIDE, QUOTIENT -> last > 0 ? scaled(1.0 / last) : operand(0);
      case SHIFT_RIGHT -> scaled(1.0 / Math.abs((double) (1L << last)));
      case SHIFT_LEFT -> last > 0 ? scaled(Math.abs((double) (1L << last))) : unknown;
      case INT_TO_CHAR -> operand(0);
      case CHAR_TO_INT ->
          Magnitude.of(Rule.CODE, operand(0), Magnitude.of(Character.MAX_CODE_POINT));
      default -> unknown;
    };
  }

  private Magnitude both(Rule rule) {
    return Magnitude.of(rule, operand(0), operand(1));
  }

  private Magnitude scaled(double factor) {
    return Magnitude.of(Rule.PRODUCT, operand(0), Magnitude.of(factor));
  }

  @Override
  public Magnitude visit(Represented.Make make) {
    for (int i = 0; i < operands.size(); i++) {
      flow(operand(i), part(make.variant(), i));
    }
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.Get get) {
    return part(get.variant(), get.index());
  }

  @Override
  public Magnitude visit(Represented.Select select) {
    for (Variant variant : select.variants()) {
      boolean isBoxed = variant.fields().get(select.index()) == Scalar.ANY;
      flow(isBoxed ? unknown : part(variant, select.index()), wanted.get(0));
    }
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.SetField set) {
    flow(operand(1), part(set.variant(), set.index()));
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.OnVector use) {
    return switch (use.access()) {
      case MAKE, SET -> {
        flow(operand(operands.size() - 1), part(use.vector(), 0));
        yield nothing;
      }
      case GET -> part(use.vector(), 0);
      case LENGTH -> Magnitude.of(Magnitude.TURNS);
    };
  }

  @Override
  public Magnitude visit(Represented.Apply apply) {
    for (int i = 1; i < operands.size(); i++) {
      flow(operand(i), part(apply.protocol(), i));
    }
    return part(apply.protocol(), RESULT);
  }

  @Override
  public Magnitude visit(Routine routine) {
    return routine == Routine.MAX || routine == Routine.MIN ? both(Rule.LARGEST) : unknown;
  }

  @Override
  public Magnitude visit(Represented.Convert convert) {
    return unknown;
  }

  @Override
  public Magnitude visit(Word word) {
    return unknown;
  }

  @Override
  public Magnitude visit(Represented.ReadGlobal read) {
    return unknown;
  }

  @Override
  public Magnitude visit(Represented.WriteGlobal write) {
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.RequireField require) {
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.Is test) {
    return nothing;
  }

  @Override
  public Magnitude visit(Represented.Check check) {
    return nothing;
  }
}
