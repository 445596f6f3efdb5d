package gtlc.lab.generate.forms;

import static gtlc.lab.features.Feature.ARITHMETIC;
import static gtlc.lab.features.Feature.BOXES;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.ERRORS;
import static gtlc.lab.features.Feature.IO;
import static gtlc.lab.features.Feature.LOOPS;
import static gtlc.lab.features.Feature.RECURSION;
import static gtlc.lab.features.Feature.SUGAR;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.features.Feature.TYPE_TESTS;
import static gtlc.lab.features.Feature.VECTORS;
import static gtlc.lab.features.Feature.WIDE_INTEGERS;

import gtlc.frontend.type.Type;
import gtlc.lab.features.Feature;
import gtlc.lab.features.Features;
import gtlc.lab.generate.draw.Annotations;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.IntendedTypes;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.sexp.Syntax;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One program in the making: its temperament, and the makers of each family of forms.
 *
 * <p>Note [Intended types]. Every expression is made for an intended type, which is fully precise,
 * and every annotation is a random loosening of an intended type. So by the gradual guarantee the
 * program is well typed and none of its casts fails, and the generator need not track static types.
 * Blame comes only from lies: a value of another type, passed off through a cast.
 */
public final class Draft {
  /** The size from which a program has every kind of part. */
  static final int FULL_SIZE = 10;

  /** Makes an expression of about this many forms. */
  private interface Maker {
    String make(Type type, Scope scope, int size);
  }

  private record Production(int weight, Maker maker, List<Feature> needs) {
    Production(int weight, Maker maker, Feature... needs) {
      this(weight, maker, List.of(needs));
    }
  }

  final Features features;
  final int size;

  final Dice dice;
  final IntendedTypes types;
  final Annotations annotations;

  /** Whether the program tells lies. */
  final boolean lying;

  /** Whether the program may divide by zero, index out of range or read a variable too early. */
  final boolean reckless;

  final Values values = new Values(this);
  final Uses uses = new Uses(this);
  final PrimitiveCalls primitives = new PrimitiveCalls(this);
  final Control control = new Control(this);
  final CastChains casts = new CastChains(this);

  final Loops loops = new Loops(this);
  final Cycles cycles = new Cycles(this);
  final Polymorphism polymorphism = new Polymorphism(this);

  private final List<Production> productions;
  private final int totalWeight;
  private int names;

  public Draft(Dice dice, Features features, int size) {
    this.dice = dice;
    this.features = features;
    this.size = size;
    this.types = new IntendedTypes(dice, features);
    this.annotations = new Annotations(dice);
    this.lying = dice.percent(45);
    this.reckless = features.has(ERRORS) && dice.percent(20);
    this.productions =
        productions().filter(each -> each.needs().stream().allMatch(features::has)).toList();
    this.totalWeight = productions.stream().mapToInt(Production::weight).sum();
  }

  private Stream<Production> productions() {
    return Stream.of(
        new Production(12, values::construct),
        new Production(20, uses::ofVariable),
        new Production(7, uses::ofExpression),
        new Production(14, primitives::call),
        new Production(9, control::let),
        new Production(2, control::letrec, RECURSION),
        new Production(8, control::branch),
        new Production(6, control::sequence, CONTROL),
        new Production(9, casts::around),
        new Production(7, new DerivedForms(this)::any, SUGAR),
        new Production(2, loops::count, LOOPS),
        new Production(1, loops::extreme, LOOPS),
        new Production(2, loops::withState, LOOPS, TUPLES),
        new Production(2, loops::overVector, LOOPS, VECTORS),
        new Production(1, loops::byRecursion, RECURSION, VECTORS, IO),
        new Production(1, loops::makingClosures, LOOPS, VECTORS, IO),
        new Production(2, large(() -> new SumTypes(this)::dispatch), LOOPS, TUPLES, BOXES, VECTORS),
        new Production(2, large(() -> new ObjectsAsClosures(this)::send), LOOPS, VECTORS),
        new Production(2, large(() -> new Choices(this)::call), RECURSION, LOOPS, BOXES, VECTORS),
        new Production(4, large(() -> new TypeTests(this)::dispatch), TYPE_TESTS, CONTROL),
        new Production(1, large(() -> new Recursions(this)::withLeaves), RECURSION, IO),
        new Production(2, large(() -> new Cells(this)::views), BOXES),
        new Production(1, large(() -> new Recursions(this)::withClosures), RECURSION),
        new Production(1, large(() -> loops::copy), LOOPS, VECTORS, IO),
        new Production(
            1, large(() -> new CompactData(this)::records), LOOPS, TUPLES, BOXES, VECTORS, IO),
        new Production(1, large(() -> new CompactData(this)::scratch), LOOPS, BOXES, VECTORS, IO),
        new Production(1, cycles::local, RECURSION),
        new Production(4, polymorphism::throughHelper, RECURSION),
        new Production(2, polymorphism::mixedPlace, VECTORS, ARITHMETIC));
  }

  /** Starts the forms of a module, which imports these values and these names of types. */
  public Sequence module(Scope imported, Map<Type, String> typeNames) {
    annotations.enter(typeNames);
    return new Sequence(this, imported);
  }

  /** The names of types that stand at the end of the latest module. */
  public Map<Type, String> typeNames() {
    return annotations.typeNames();
  }

  /** The definitions of the helpers that the latest module calls. */
  public List<String> takeHelpers() {
    return polymorphism.takeDefinitions();
  }

  /** The comment that holds the input, or nothing if the program does not mean to read. */
  public String input() {
    String input = primitives.input();
    return input.isEmpty() ? "" : ";; in: " + input + "\n";
  }

  boolean has(Feature... wanted) {
    return features.has(wanted);
  }

  /** The integer, or a smaller one if the program may have no wide literal. */
  long wide(long integer) {
    return has(WIDE_INTEGERS) ? integer : integer % 1009;
  }

  /** An expression whose static type is at most as precise as the given one. */
  String expression(Type type, Scope scope, int size) {
    // A lie about a base type is found out at once, which tests little.
    if (lying && dice.oneIn(type instanceof Type.Base ? 200 : 25)) {
      return casts.lie(type, scope, size);
    } else if (size <= 1) {
      return uses.leaf(type, scope, size);
    }
    int roll = dice.below(totalWeight);
    int chosen = 0;
    while (roll >= productions.get(chosen).weight()) {
      roll -= productions.get(chosen++).weight();
    }
    return productions.get(chosen).maker().make(type, scope, size - 1);
  }

  /** Such forms are large whatever their size, so they do not nest. */
  private Maker large(Supplier<Maker> maker) {
    return (type, scope, size) ->
        scope.once() && size > 2
            ? maker.get().make(type, scope.inside(List.of()), size)
            : uses.leaf(type, scope, size);
  }

  /** One expression for each type, with the size shared among them. */
  List<String> expressions(List<? extends Type> types, Scope scope, int size) {
    List<String> all = Syntax.each(types, type -> expression(type, scope, size / types.size()));
    return dice.oneIn(15) ? traced(all) : all;
  }

  /** Has each operand print a digit, which shows whether it ran, how often and in what order. */
  List<String> traced(List<String> operands) {
    if (!has(IO)) {
      return operands;
    }
    return Syntax.each(
        operands, operand -> Syntax.form("begin", "(print-int " + dice.below(10) + ")", operand));
  }

  String fresh(String prefix) {
    return prefix + names++;
  }

  Name name(Type type) {
    return new Name(fresh(type.unfold() instanceof Type.Function ? "f" : "x"), type);
  }

  /** {@code [x : T e]}, perhaps without the type. */
  String binding(Name name, String value) {
    return Syntax.clause(name.text(), annotations.optional(name.type()), value);
  }

  boolean takesRisk() {
    return reckless && dice.oneIn(4);
  }

  /** How often to loop. The long counts lie around those at which tail calls change gear. */
  int turns(Scope scope) {
    return scope.once() && dice.percent(55)
        ? dice.number(9, 30, 62, 64, 66, 130, 198, 200, 204, 410) + dice.below(3)
        : dice.below(5);
  }
}
