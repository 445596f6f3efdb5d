package gtlc.lab.generate;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.Scope.Name;
import gtlc.lab.sexp.Syntax;
import java.util.List;

/**
 * One program in the making: its temperament, and the makers of each family of forms.
 *
 * <p>Note [Intended types]. Every expression is made for an intended type, which is fully precise,
 * and every annotation is a random loosening of an intended type. So by the gradual guarantee the
 * program is well typed and none of its casts fails, and the generator need not track static types.
 * Blame comes only from lies: a value of another type, passed off through a cast.
 */
final class Draft {
  /** Makes an expression of about this many forms. */
  private interface Maker {
    String make(Type type, Scope scope, int size);
  }

  private record Production(int weight, Maker maker) {}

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

  private final List<Production> productions =
      List.of(
          new Production(12, values::construct),
          new Production(20, uses::ofVariable),
          new Production(7, uses::ofExpression),
          new Production(14, primitives::call),
          new Production(9, control::let),
          new Production(2, control::letrec),
          new Production(8, control::branch),
          new Production(7, control::sequence),
          new Production(9, casts::around),
          new Production(2, loops::count),
          new Production(2, loops::withState),
          new Production(2, loops::overVector),
          new Production(1, loops::byRecursion),
          new Production(1, loops::makingClosures),
          new Production(
              2,
              ifAffordable((type, scope, size) -> new SumTypes(this).dispatch(type, scope, size))),
          new Production(
              2,
              ifAffordable(
                  (type, scope, size) -> new ObjectsAsClosures(this).send(type, scope, size))),
          new Production(
              2, ifAffordable((type, scope, size) -> new Choices(this).call(type, scope, size))),
          new Production(1, cycles::local),
          new Production(4, polymorphism::throughHelper),
          new Production(2, polymorphism::mixedPlace));
  private final int totalWeight = productions.stream().mapToInt(Production::weight).sum();

  private int names;

  Draft(Dice dice) {
    this.dice = dice;
    this.types = new IntendedTypes(dice);
    this.annotations = new Annotations(dice);
    this.lying = dice.percent(45);
    this.reckless = dice.percent(20);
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
  private Maker ifAffordable(Maker maker) {
    return (type, scope, size) ->
        scope.once() && size > 2
            ? maker.make(type, scope.inside(List.of()), size)
            : uses.leaf(type, scope, size);
  }

  /** One expression for each type, with the size shared among them. */
  List<String> expressions(List<? extends Type> types, Scope scope, int size) {
    List<String> all = Syntax.each(types, type -> expression(type, scope, size / types.size()));
    return dice.oneIn(15) ? traced(all) : all;
  }

  /** Has each operand print a digit, which shows whether it ran, how often and in what order. */
  List<String> traced(List<String> operands) {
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
