package gtlc.reference.paper.precision;

import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.typing.Typed;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides term precision, {@code Γ ⊩ M ⊑ M′ ⦂ c}, by the paper's nine rules.
 *
 * <p>The rules overlap where there are casts, for either side's may come off first. Every order is
 * tried, but each pair of subterms only once, so terms of sizes m and n have O(mn) goals.
 *
 * <p>Note [The type on the right]. The paper's {@code blame} has every type, and the derivation
 * decides which. So a goal holds the type that the right term must have, and its written type is
 * only a default. Γ needs no place in a goal: lambdas are paired off one to one, and each subterm
 * knows the binders around it.
 */
public final class Precision {
  /** In the order in which they are tried. */
  public enum Rule {
    VAR("⊑-var", Op.Var.class, Op.Var.class),
    LIT("⊑-lit", Op.Lit.class, Op.Lit.class),
    APP("⊑-app", Op.App.class, Op.App.class),
    LAM("⊑-lam", Op.Lam.class, Op.Lam.class),
    BLAME("⊑-blame", Op.class, Op.Blame.class),
    INJ_L("⊑-inj-L", Op.Inject.class, Op.class),
    PROJ_L("⊑-proj-L", Op.Project.class, Op.class),
    INJ_R("⊑-inj-R", Op.class, Op.Inject.class),
    PROJ_R("⊑-proj-R", Op.class, Op.Project.class);

    public final String spelling;
    private final Class<? extends Op> less;
    private final Class<? extends Op> more;

    Rule(String spelling, Class<? extends Op> less, Class<? extends Op> more) {
      this.spelling = spelling;
      this.less = less;
      this.more = more;
    }

    /** Whether the two terms have the forms of this rule's conclusion. */
    public boolean fits(Goal goal) {
      return less.isInstance(goal.less().op()) && more.isInstance(goal.more().op());
    }
  }

  /** M ⊑ M′ ⦂ c, where c relates the type of M to this one. */
  public record Goal(Typed less, Typed more, Type moreType) {
    public Goal {
      moreType = moreType.unfold();
    }

    public Prec c() {
      return new Prec(less.type(), moreType);
    }
  }

  public sealed interface Result {
    Goal goal();
  }

  public record Derivation(Rule rule, Goal goal, List<Derivation> premises) implements Result {}

  /** A goal to which no rule applies: of those that the search met, the deepest. */
  record Stuck(Goal goal) implements Result {
    int depth() {
      return goal.less().depth() + goal.more().depth();
    }
  }

  /**
   * The goals that have been tried, all of which failed or are still open. A subterm on the right
   * can face only one run of casts on the left, so a bit for each place in that run is enough.
   */
  private final Map<Typed, BitSet> tried = new HashMap<>();

  private final Map<Typed, List<Type>> typesOnTheRight = new HashMap<>();

  private Precision() {}

  /** Looks for a c such that {@code [] ⊩ M ⊑ M′ ⦂ c}. */
  public static Result decide(Typed less, Typed more) {
    List<Result> attempts = new ArrayList<>();
    for (Type type : new Precision().typesOnTheRight(less, more)) {
      Result result = new Precision().derive(new Goal(less, more, type));
      if (result instanceof Derivation) {
        return result;
      }
      attempts.add(result);
    }
    return attempts.get(0);
  }

  private Result derive(Goal goal) {
    BitSet places = tried.computeIfAbsent(goal.more(), first -> new BitSet());
    int casts = goal.less().uncast().depth() - goal.less().depth();
    if (places.get(casts)) {
      return new Stuck(goal);
    }
    places.set(casts);
    return tryEachRule(goal);
  }

  private Result tryEachRule(Goal goal) {
    Stuck deepest = new Stuck(goal);
    for (Rule rule : Rule.values()) {
      if (rule.fits(goal) && sideConditionHolds(rule, goal)) {
        Result result = deriveAll(rule, goal, premises(rule, goal));
        if (!(result instanceof Stuck stuck) || isUnavoidable(stuck, goal)) {
          return result;
        }
        deepest = stuck.depth() > deepest.depth() ? stuck : deepest;
      }
    }
    return deepest;
  }

  private Result deriveAll(Rule rule, Goal goal, List<Goal> premises) {
    List<Derivation> derivations = new ArrayList<>();
    for (Goal premise : premises) {
      Result result = derive(premise);
      if (!(result instanceof Derivation derivation)) {
        return result;
      }
      derivations.add(derivation);
    }
    return new Derivation(rule, goal, derivations);
  }

  /** In whatever order the casts come off, the same goal is under them, unless blame is. */
  private static boolean isUnavoidable(Stuck stuck, Goal goal) {
    return stuck.goal().less().depth() >= goal.less().uncast().depth()
        && stuck.goal().more().depth() >= goal.more().uncast().depth()
        && !goal.more().uncast().term().isBlame();
  }

  /** What a rule asks of a goal that it fits, besides its premises. */
  private static boolean sideConditionHolds(Rule rule, Goal goal) {
    Typed m = goal.less();
    Typed m2 = goal.more();
    Type b = goal.moreType();
    return switch (rule) {
      // Γ ∋ x ⦂ A⊑B  →  Γ ⊩ x ⊑ x ⦂ A⊑B
      // Γ ⊩ $ c ⊑ $ c ⦂ base⊑
      case VAR, LIT -> m.op().equals(m2.op()) && Types.same(m2.type(), b);
      case APP -> true;
      // c : A ⊑ C  →  Γ ⊩ ƛ N ⊑ ƛ N′ ⦂ fun⊑ c d
      case LAM ->
          b instanceof Type.Function
              && Types.same(domain(b), domain(m2.type()))
              && goal.c().domain().holds();
      // map proj₁ Γ ⊢ M ⦂ A  →  Γ ⊩ M ⊑ blame ⦂ Refl⊑ {A}
      case BLAME -> Types.same(m.type(), b);
      // c : ⌈ G ⌉ ⊑ B  →  Γ ⊩ M ⟨ G !⟩ ⊑ M′ ⦂ unk⊑ c
      case INJ_L -> hasGround(b, ((Op.Inject) m.op()).ground());
      // c : ⌈ H ⌉ ⊑ B  →  Γ ⊩ M ⟨ H ?⟩ ⊑ M′ ⦂ c
      case PROJ_L -> hasGround(b, ((Op.Project) m.op()).ground());
      // Γ ⊩ M ⊑ M′ ⟨ G !⟩ ⦂ unk⊑unk
      // c : ★ ⊑ ⌈ H ⌉  →  Γ ⊩ M ⊑ M′ ⟨ H ?⟩ ⦂ c
      case INJ_R, PROJ_R -> m.type() == DYN && Types.same(m2.type(), b);
    };
  }

  private List<Goal> premises(Rule rule, Goal goal) {
    Typed m = goal.less();
    Typed m2 = goal.more();
    Type b = goal.moreType();
    return switch (rule) {
      case VAR, LIT, BLAME -> List.of();
      // Γ ⊩ L ⊑ L′ ⦂ fun⊑ c d    Γ ⊩ M ⊑ M′ ⦂ c
      case APP -> {
        Type parameter = domain(calleeTypes(m, m2).get(0));
        yield List.of(
            new Goal(m.part(0), m2.part(0), CoreTypes.arrow(parameter, b)),
            new Goal(m.part(1), m2.part(1), parameter));
      }
      // (A , C , c) ∷ Γ ⊩ N ⊑ N′ ⦂ d
      case LAM -> List.of(new Goal(m.part(0), m2.part(0), ((Type.Function) b).result()));
      // Γ ⊩ M ⊑ M′ ⦂ c, and Γ ⊩ M ⊑ M′ ⦂ unk⊑ c
      case INJ_L, PROJ_L -> List.of(new Goal(m.part(0), m2, b));
      // Γ ⊩ M ⊑ M′ ⦂ c where c : ★ ⊑ ⌈ G ⌉
      case INJ_R ->
          List.of(new Goal(m, m2.part(0), CoreTypes.typeOf(((Op.Inject) m2.op()).ground())));
      // Γ ⊩ M ⊑ M′ ⦂ unk⊑unk
      case PROJ_R -> List.of(new Goal(m, m2.part(0), DYN));
    };
  }

  /**
   * The types that a derivation might give to M′; see Note [The type on the right]. There are two
   * only where blame faces an injection, and they then differ only in their last result type.
   */
  private List<Type> typesOnTheRight(Typed less, Typed more) {
    List<Type> types = typesOnTheRight.get(more);
    if (types != null) {
      return types;
    }
    Typed head = less.uncast();
    if (more.term().isBlame()) {
      types =
          less.op() instanceof Op.Inject g
              ? List.of(DYN, CoreTypes.typeOf(g.ground()))
              : List.of(less.type());
    } else if (more.op() instanceof Op.Lam && head.op() instanceof Op.Lam) {
      List<Type> results = typesOnTheRight(head.part(0), more.part(0));
      types = results.stream().map(result -> CoreTypes.arrow(domain(more.type()), result)).toList();
    } else if (more.op() instanceof Op.App && head.op() instanceof Op.App) {
      types = calleeTypes(head, more).stream().map(Type.Function::result).toList();
    } else {
      types = List.of(more.type());
    }
    typesOnTheRight.put(more, types);
    return types;
  }

  /** The types that L′ might have in L · M ⊑ L′ · M′. All have the same domain. */
  private List<Type.Function> calleeTypes(Typed less, Typed more) {
    List<Type.Function> functions = new ArrayList<>();
    for (Type type : typesOnTheRight(less.part(0), more.part(0))) {
      if (type.unfold() instanceof Type.Function function) {
        functions.add(function);
      }
    }
    return functions.isEmpty() ? List.of((Type.Function) more.part(0).type()) : functions;
  }

  /** Whether ⌈ G ⌉ ⊑ B. */
  private static boolean hasGround(Type type, Ground ground) {
    return type != DYN && Ground.of(type).equals(ground);
  }

  private static Type domain(Type function) {
    return ((Type.Function) function).parameters().get(0);
  }
}
