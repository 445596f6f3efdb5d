package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes one cast as injections, projections and lambdas, by the table in docs/calculus.md.
 *
 * <p>Note [Helper casts]. The table's {@code let f = M in N} is {@code (ƛ f. N) · M}, and that
 * lambda is closed. A small one is written in place, so a cast between small core types is a core
 * term. A large or recursive one is bound once, by a letrec around the whole expansion.
 */
final class Expander {
  private final Label label;
  private final Span span;
  private final Map<CastPlan, Variable> helpers = new HashMap<>();
  private final List<CastPlan> helpersInOrder = new ArrayList<>();

  Expander(Label label) {
    this.label = label;
    this.span = label.span();
  }

  /** The closed function that casts its argument. */
  Term expand(CastPlan plan) {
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
    if (plan.castsParts && !isDyn(plan.from) && !isDyn(plan.to)) {
      return partsFunction(plan);
    }
    Variable x = new Variable("x", plan.from, span);
    return lambda(x, apply(plan, use(x)));
  }

  /** M : A ⇒p B. */
  private Term apply(CastPlan plan, Term operand) {
    // M : A ⇒p A  =  M
    if (plan.vanishes) {
      return operand;
    }
    Term term = operand;
    // M : ★ ⇒p B  =  M ⟨ H ?p⟩ : H ⇒p B
    if (isDyn(plan.from)) {
      term = new Term.Project(term, Ground.of(plan.to), blamed(plan));
    }
    if (plan.castsParts) {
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
          Type type = Type.function(List.of(plan.source), plan.target);
          return new Variable("cast" + helpersInOrder.size(), type, span);
        });
  }

  /** The cast between two types with the same constructor. */
  private Term partsLambda(CastPlan plan) {

    return plan.target.accept(
        new Type.Visitor<>() {

          @Override
          public Term visit(Type.Dyn dyn) {
            throw new IllegalArgumentException("Dyn has no parts to cast");
          }

          @Override
          public Term visit(Type.Base base) {
            throw new IllegalArgumentException(base.spelling() + " has no parts to cast");
          }

          @Override
          public Term visit(Type.Function function) {
            return wrapper(plan, function);
          }

          @Override
          public Term visit(Type.Tuple tuple) {
            return copier(plan);
          }

          @Override
          public Term visit(Type.Ref ref) {
            return plan.tightens ? tightening(plan, ref) : guard(plan);
          }

          @Override
          public Term visit(Type.Vect vect) {
            return plan.tightens ? tightening(plan, vect) : guard(plan);
          }

          @Override
          public Term visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  // ƛ f. ƛ x₁ … xₙ. f (x₁ : B₁ ⇒¬p A₁) … (xₙ : Bₙ ⇒¬p Aₙ) : A ⇒p B
  private Term wrapper(CastPlan plan, Type.Function target) {
    Variable f = new Variable("f", plan.source, span);
    List<Variable> parameters = Casts.parameters(target.parameters(), span);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.add(apply(plan.parts.get(i), use(parameters.get(i))));
    }
    Term call = new Term.Apply(span, use(f), List.copyOf(arguments));
    Term result = apply(plan.parts.get(parameters.size()), call);
    return lambda(f, new Term.Lambda(span, parameters, result));
  }

  // ƛ t. tuple (t.0 : A₁ ⇒p B₁) …
  private Term copier(CastPlan plan) {
    Variable t = new Variable("t", plan.source, span);
    List<Term> fields = new ArrayList<>();
    for (int i = 0; i < plan.parts.size(); i++) {
      fields.add(apply(plan.parts.get(i), new Term.Field(use(t), i)));
    }
    return lambda(t, new Term.Tuple(List.copyOf(fields)));
  }

  // ƛ s. guard(s, ƛ x. x : A ⇒p B, ƛ x. x : B ⇒¬p A)
  private Term guard(CastPlan plan) {
    Variable s = new Variable("s", plan.source, span);
    return lambda(
        s, new Term.Guard(use(s), function(plan.parts.get(0)), function(plan.parts.get(1))));
  }

  // ƛ s. tighten[B p](s)
  private Term tightening(CastPlan plan, Type.Store target) {
    Variable s = new Variable("s", plan.source, span);
    return lambda(s, new Term.Tighten(use(s), target, blamed(plan)));
  }

  private Label blamed(CastPlan plan) {
    return plan.negated == label.negated() ? label : label.negate();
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
