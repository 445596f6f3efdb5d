package gtlc.castinsert.lint;

import gtlc.castinsert.lint.Lint.Violation;
import gtlc.castinsert.term.Term;
import gtlc.frontend.source.Printable;
import gtlc.frontend.tree.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lint's rules on where things may stand: variables in their scope, and guards in a mark. */
public final class Scoping {
  private final Set<Variable> everBound = new HashSet<>();
  private final Set<Variable> inScope = new HashSet<>();
  private int openMarks;

  /** Checks a statement, and leaves its variables in scope. */
  public void check(Term.Statement statement) {
    if (statement instanceof Term.Let let) {
      check(let.value());
      bind(let.variable(), let.value());
    } else if (statement instanceof Term.Letrec letrec) {
      letrec.bindings().forEach(binding -> bind(binding.variable(), binding.value()));
      letrec.bindings().forEach(binding -> check(binding.value()));
    } else if (statement instanceof Term.Effect effect) {
      check(effect.term());
    } else {
      check(((Term.Print) statement).value());
    }
  }

  public void check(Term term) {
    if (term instanceof Term.Use use) {
      if (!inScope.contains(use.variable())) {
        throw new Violation("⊢`", term, quote(use.variable()) + " is not in scope");
      }
    } else if (term instanceof Term.Lambda lambda) {
      checkWith(lambda.parameters(), lambda.body(), term);
    } else if (term instanceof Term.Repeat loop) {
      checkAll(List.of(loop.from(), loop.below(), loop.start()));
      checkWith(List.of(loop.index(), loop.accumulator()), loop.body(), term);
    } else if (term instanceof Term.Block block) {
      block.statements().forEach(this::check);
      check(block.result());
      block.statements().forEach(this::leave);
    } else if (term instanceof Term.CastLambda mark) {
      openMarks++;
      check(mark.expansion());
      openMarks--;
    } else if (term instanceof Term.Guard guard) {
      if (openMarks == 0) {
        throw new Violation("⊢guard", term, "a guard may stand only in the expansion of a cast");
      }
      checkAll(List.of(guard.store(), guard.read(), guard.write()));
    } else {
      checkOperands(term);
    }
  }

  private void checkOperands(Term term) {
    if (term instanceof Term.Apply apply) {
      check(apply.callee());
      checkAll(apply.arguments());
    } else if (term instanceof Term.Inject inject) {
      check(inject.operand());
    } else if (term instanceof Term.Project project) {
      check(project.operand());
    } else if (term instanceof Term.ProjectField field) {
      check(field.operand());
    } else if (term instanceof Term.Field field) {
      check(field.tuple());
    } else if (term instanceof Term.If choice) {
      checkAll(List.of(choice.test(), choice.then(), choice.otherwise()));
    } else if (term instanceof Term.Switch choice) {
      check(choice.key());
      choice.arms().forEach(arm -> check(arm.body()));
      check(choice.otherwise());
    } else if (term instanceof Term.PrimitiveCall call) {
      checkAll(call.arguments());
    } else if (term instanceof Term.Tuple tuple) {
      checkAll(tuple.fields());
    } else if (term instanceof Term.Store store) {
      checkAll(store.operands());
    }
  }

  private void checkAll(List<Term> terms) {
    for (Term term : terms) {
      check(term);
    }
  }

  private void checkWith(List<Variable> variables, Term body, Term binder) {
    variables.forEach(variable -> bind(variable, binder));
    check(body);
    variables.forEach(inScope::remove);
  }

  private void bind(Variable variable, Term place) {
    if (!everBound.add(variable)) {
      throw new Violation("bound-once", place, quote(variable) + " is bound in two places");
    }
    inScope.add(variable);
  }

  private void leave(Term.Statement statement) {
    if (statement instanceof Term.Let let) {
      inScope.remove(let.variable());
    } else if (statement instanceof Term.Letrec letrec) {
      letrec.bindings().forEach(this::leave);
    }
  }

  private static String quote(Variable variable) {
    return Printable.quote(variable.name());
  }
}
