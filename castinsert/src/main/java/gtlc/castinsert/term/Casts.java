package gtlc.castinsert.term;

import gtlc.frontend.source.DeepStack;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles a cast into injections, projections and lambdas, by the table in docs/calculus.md.
 *
 * <p>Note [Helper casts]. The table's {@code let f = M in N} is {@code (ƛ f. N) · M}, and that
 * lambda is closed. A small one is written in place, so a cast between small core types is a core
 * term. A large or recursive one is bound once, by a letrec around the whole expansion.
 */
public final class Casts {
  private final Label label;
  private final Span span;
  private final Map<CastPlan, Variable> helpers = new HashMap<>();
  private final List<CastPlan> helpersInOrder = new ArrayList<>();

  private Casts(Label label) {
    this.label = label;
    this.span = label.span();
  }

  /** The term {@code M : A ⇒p B}. The two types must be consistent. */
  public static Term cast(Term operand, Type from, Type to, Label label) {
    if (Types.same(from, to)) {
      return operand;
    }
    return DeepStack.call(
        () -> {
          CastPlan plan = CastPlan.of(from, to, label.negated());
          Casts casts = new Casts(label);
          if (!plan.castsParts()) {
            return casts.apply(plan, operand);
          }
          Term mark = new Term.CastLambda(from, to, label, casts.expand(plan));
          return new Term.Apply(label.span(), mark, List.of(operand));
        });
  }

  /** The closed function that casts its argument. The two types must be consistent. */
  public static Term expansion(Type from, Type to, Label label) {
    return new Casts(label).expand(CastPlan.of(from, to, label.negated()));
  }

  /** Fresh variables of these types: x alone, or x1 … xn. */
  public static List<Variable> parameters(List<Type> types) {
    List<Variable> parameters = new ArrayList<>();
    for (Type type : types) {
      parameters.add(new Variable(types.size() == 1 ? "x" : "x" + (parameters.size() + 1), type));
    }
    return List.copyOf(parameters);
  }

  private Term expand(CastPlan plan) {
    Term function = function(plan);
    List<Term.Let> bindings = new ArrayList<>();
    // Writing one helper may call for more, which join the end of the list.
    while (bindings.size() < helpersInOrder.size()) {
      CastPlan next = helpersInOrder.get(bindings.size());
      bindings.add(new Term.Let(helper(next), partsLambda(next)));
    }
    return bindings.isEmpty()
        ? function
        : new Term.Block(List.of(new Term.Letrec(List.copyOf(bindings))), function);
  }

  /** ƛ x. x : A ⇒p B. */
  private Term function(CastPlan plan) {
    if (plan.castsParts() && !isDyn(plan.from) && !isDyn(plan.to)) {
      return partsFunction(plan);
    }
    Variable x = new Variable("x", plan.from);
    return lambda(x, apply(plan, use(x)));
  }

  /** M : A ⇒p B. */
  private Term apply(CastPlan plan, Term operand) {
    // M : A ⇒p A  =  M
    if (plan.vanishes()) {
      return operand;
    }
    Term term = operand;
    // M : ★ ⇒p B  =  M ⟨ H ?p⟩ : H ⇒p B
    if (isDyn(plan.from)) {
      Label blamed = plan.negated == label.negated() ? label : label.negate();
      term = new Term.Project(term, Ground.of(plan.to), blamed);
    }
    if (plan.castsParts()) {
      term = new Term.Apply(span, partsFunction(plan), List.of(term));
    }
    // M : A ⇒p ★  =  (M : A ⇒p G) ⟨ G !⟩
    return isDyn(plan.to) ? new Term.Inject(span, term, Ground.of(plan.from)) : term;
  }

  /** See Note [Helper casts]. */
  private Term partsFunction(CastPlan plan) {
    return plan.isSmall() ? partsLambda(plan) : use(helper(plan));
  }

  private Variable helper(CastPlan plan) {
    return helpers.computeIfAbsent(
        plan,
        unnamed -> {
          helpersInOrder.add(plan);
          Type type = Type.function(List.of(source(plan)), target(plan));
          return new Variable("cast" + helpersInOrder.size(), type);
        });
  }

  /** The cast between two types with the same constructor. */
  private Term partsLambda(CastPlan plan) {
    List<CastPlan> parts = plan.parts;
    Type target = target(plan).unfold();
    // ƛ f. ƛ x₁ … xₙ. f (x₁ : B₁ ⇒¬p A₁) … (xₙ : Bₙ ⇒¬p Aₙ) : A ⇒p B
    if (target instanceof Type.Function function) {
      Variable f = new Variable("f", source(plan));
      List<Variable> parameters = parameters(function.parameters());
      List<Term> arguments = new ArrayList<>();
      for (int i = 0; i < parameters.size(); i++) {
        arguments.add(apply(parts.get(i), use(parameters.get(i))));
      }
      Term call = new Term.Apply(span, use(f), List.copyOf(arguments));
      Term result = apply(parts.get(parameters.size()), call);
      return lambda(f, new Term.Lambda(span, parameters, result));
    }
    // ƛ t. tuple (t.0 : A₁ ⇒p B₁) …
    if (target instanceof Type.Tuple) {
      Variable t = new Variable("t", source(plan));
      List<Term> fields = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        fields.add(apply(parts.get(i), new Term.Field(use(t), i)));
      }
      return lambda(t, new Term.Tuple(List.copyOf(fields)));
    }
    // ƛ s. guard(s, ƛ x. x : A ⇒p B, ƛ x. x : B ⇒¬p A)
    Variable s = new Variable("s", source(plan));
    return lambda(s, new Term.Guard(use(s), function(parts.get(0)), function(parts.get(1))));
  }

  /** The type of the value once it is projected. */
  private static Type source(CastPlan plan) {
    return isDyn(plan.from) ? Ground.of(plan.to).type() : plan.from;
  }

  /** The type of the value before it is injected. */
  private static Type target(CastPlan plan) {
    return isDyn(plan.to) ? Ground.of(plan.from).type() : plan.to;
  }

  private static boolean isDyn(Type type) {
    return type.unfold() == Type.Dyn.DYN;
  }

  private Term lambda(Variable parameter, Term body) {
    return new Term.Lambda(span, List.of(parameter), body);
  }

  private Term use(Variable variable) {
    return new Term.Use(span, variable);
  }
}
