package gtlc.reference.paper.precision;

import static gtlc.frontend.type.Type.Base.BOOL;
import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Generates pairs M ⊑ M′ by running the nine rules of precision backwards. By the fundamental
 * theorem they are in the logical relation.
 */
public final class RelatedTerms {
  /** The paper's ground types. */
  public static final List<Ground> GROUNDS =
      List.of(new Ground.Base(INT), new Ground.Base(BOOL), CoreTypes.FUNCTION);

  /** The types of arguments that are made up. */
  public static final List<Prec> SMALL_TYPES =
      List.of(
          Prec.UNKNOWN,
          Prec.refl(INT),
          new Prec(DYN, INT),
          new Prec(DYN, BOOL),
          Prec.refl(CoreTypes.typeOf(CoreTypes.FUNCTION)),
          new Prec(DYN, CoreTypes.arrow(INT, INT)),
          Prec.fun(new Prec(DYN, INT), Prec.refl(INT)));

  /** How many of the innermost variables a term may use. */
  private static final int REACH = 4;

  public record Pair(Abt less, Abt more) {
    Pair onLeft(UnaryOperator<Abt> frame) {
      return new Pair(frame.apply(less), more);
    }

    Pair onRight(UnaryOperator<Abt> frame) {
      return new Pair(less, frame.apply(more));
    }

    /** ⊑-app. */
    Pair apply(Pair argument) {
      return new Pair(less.apply(argument.less), more.apply(argument.more));
    }
  }

  private final RandomGenerator random;
  private final List<Ground> grounds;
  private final List<Prec> context = new ArrayList<>();

  /** A ★ holds a value of one of these ground types. */
  public RelatedTerms(RandomGenerator random, List<Ground> grounds) {
    this.random = random;
    this.grounds = grounds;
  }

  /** Two values related at c. The size bounds the bodies of functions, roughly. */
  public Pair value(Prec c, int size) {
    return switch (c.rule()) {
      case BASE -> both(Abt.literal(literal((Type.Base) c.less())));
      case FUN -> lambda(c.domain(), () -> term(c.codomain(), size - 1));
      case UNK -> value(c.underInjection(), size).onLeft(v -> v.inject(c.ground()));
      case UNK_UNK -> {
        Ground g = pick(grounds);
        yield value(unknownAnd(g), size).onRight(v -> v.inject(g));
      }
    };
  }

  /** Two terms related at c. */
  public Pair term(Prec c, int size) {
    List<Supplier<Pair>> rules = new ArrayList<>();
    rules.add(() -> value(c, size));
    for (int x = 0; x < Math.min(REACH, context.size()); x++) {
      if (typeOf(x).same(c)) {
        Pair variable = both(Abt.variable(x));
        rules.addAll(List.of(() -> variable, () -> variable));
      }
    }
    if (size > 0) {
      addCasts(c, size - 1, rules);
      rules.add(() -> application(pick(SMALL_TYPES), c, size));
      rules.add(() -> context.isEmpty() ? application(c, c, size) : usingAVariable(c, size - 1));
      rules.add(() -> random.nextBoolean() ? failure(c, size - 1) : value(c, size));
    }
    return pick(rules).get();
  }

  private Pair application(Prec argument, Prec result, int size) {
    return term(Prec.fun(argument, result), size - 1).apply(term(argument, size / 2));
  }

  private void addCasts(Prec c, int size, List<Supplier<Pair>> rules) {
    if (c.rule() == Prec.Rule.UNK_UNK) {
      // ⊑-inj-R
      Ground g = pick(grounds);
      rules.add(() -> term(unknownAnd(g), size).onRight(m -> m.inject(g)));
    } else if (c.rule() == Prec.Rule.UNK) {
      // ⊑-inj-L and ⊑-proj-R
      rules.add(() -> term(c.underInjection(), size).onLeft(m -> m.inject(c.ground())));
      if (isGround(c.more())) {
        rules.add(() -> term(Prec.UNKNOWN, size).onRight(m -> project(m, c.ground())));
      }
    } else if (isGround(c.less())) {
      // ⊑-proj-L
      rules.add(() -> term(new Prec(DYN, c.more()), size).onLeft(m -> project(m, c.ground())));
    }
  }

  /** Calls, projects or injects a variable, and goes on with the result as a new one. */
  private Pair usingAVariable(Prec result, int size) {
    int x = random.nextBoolean() ? 0 : random.nextInt(Math.min(REACH, context.size()));
    Prec c = typeOf(x);
    Pair variable = both(Abt.variable(x));
    Ground g = c.rule() == Prec.Rule.UNK_UNK ? pick(grounds) : c.ground();
    Supplier<Pair> rest = () -> term(result, size);
    return switch (c.rule()) {
      case FUN -> lambda(c.codomain(), rest).apply(variable.apply(term(c.domain(), size / 2)));
      case UNK -> lambda(c.underInjection(), rest).apply(variable.onLeft(m -> project(m, g)));
      case UNK_UNK ->
          lambda(Prec.refl(CoreTypes.typeOf(g)), rest).apply(both(project(Abt.variable(x), g)));
      case BASE -> lambda(Prec.UNKNOWN, rest).apply(both(Abt.variable(x).inject(g)));
    };
  }

  /** Both sides diverge; or by ⊑-blame, the right one blames and the left perhaps too. */
  private Pair failure(Prec c, int size) {
    if (!Types.same(c.less(), c.more())) {
      return lambda(Prec.UNKNOWN, () -> value(c, 0)).apply(failure(Prec.UNKNOWN, size));
    }
    Abt blame = Abt.of(new Op.Blame(c.less(), Display.NO_LABEL, null));
    return switch (random.nextInt(3)) {
      case 0 -> both(blame);
      case 1 -> new Pair(term(c, size).less(), blame);
      default -> lambda(Prec.UNKNOWN, () -> value(c, 0)).apply(both(omega()));
    };
  }

  /** Ω through ★: self-application, with the casts that let it have a type. */
  static Abt omega() {
    Abt x = Abt.variable(0);
    Abt selfApply = Abt.lambda("w", DYN, project(x, CoreTypes.FUNCTION).apply(x));
    return selfApply.apply(selfApply.inject(CoreTypes.FUNCTION));
  }

  /** ⊑-lam. */
  private Pair lambda(Prec parameter, Supplier<Pair> body) {
    context.add(parameter);
    Pair bodies = body.get();
    context.remove(context.size() - 1);
    String name = String.valueOf((char) ('a' + context.size() % 26));
    return new Pair(
        Abt.lambda(name, parameter.less(), bodies.less()),
        Abt.lambda(name, parameter.more(), bodies.more()));
  }

  /** The core can only pass a constant on, so a few of each type tell all that more would. */
  private Literal literal(Type.Base type) {
    return switch (type) {
      case INT -> new Literal.OfInt(random.nextInt(3));
      case FLOAT -> new Literal.OfFloat(random.nextInt(2));
      case BOOL -> new Literal.OfBool(random.nextBoolean());
      case CHAR -> new Literal.OfChar('a' + random.nextInt(2));
      case UNIT -> new Literal.OfUnit();
    };
  }

  private Prec typeOf(int variable) {
    return context.get(context.size() - 1 - variable);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Pair both(Abt term) {
    return new Pair(term, term);
  }

  private static Abt project(Abt term, Ground ground) {
    return Abt.of(new Op.Project(ground, Display.NO_LABEL), term);
  }

  private static Prec unknownAnd(Ground ground) {
    return new Prec(DYN, CoreTypes.typeOf(ground));
  }

  /** The type is not ★. */
  private static boolean isGround(Type type) {
    return Types.same(type, Ground.of(type).type());
  }
}
