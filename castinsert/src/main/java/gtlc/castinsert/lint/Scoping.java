package gtlc.castinsert.lint;

import gtlc.castinsert.lint.Lint.Violation;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.source.Printable;
import gtlc.frontend.tree.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lint's rules on where things may stand: variables in their scope, and guards in a mark. */
public final class Scoping {
  private final Set<Variable> everBound = new HashSet<>();
  private final Set<Variable> inScope = new HashSet<>();
  private final Rules rules = new Rules();
  private int openMarks;

  /** Checks a statement, and leaves its variables in scope. */
  public void check(Term.Statement statement) {
    statement.accept(rules);
  }

  void check(Term term) {
    term.accept(rules);
  }

  private final class Rules implements Term.Visitor<Void>, Term.Statement.Visitor<Void> {

    @Override
    public Void visit(Term.Use use) {
      if (!inScope.contains(use.variable())) {
        throw new Violation("⊢`", use, quote(use.variable()) + " is not in scope");
      }
      return null;
    }

    @Override
    public Void visit(Term.Constant constant) {
      return null;
    }

    @Override
    public Void visit(Term.Lambda lambda) {
      return checkWith(lambda.parameters(), lambda.body(), lambda);
    }

    @Override
    public Void visit(Term.Apply apply) {
      return checkAll(Terms.children(apply));
    }

    @Override
    public Void visit(Term.Inject inject) {
      return checkAll(Terms.children(inject));
    }

    @Override
    public Void visit(Term.Project project) {
      return checkAll(Terms.children(project));
    }

    @Override
    public Void visit(Term.Blame blame) {
      return null;
    }

    @Override
    public Void visit(Term.CastLambda mark) {
      openMarks++;
      check(mark.expansion());
      openMarks--;
      return null;
    }

    @Override
    public Void visit(Term.Guard guard) {
      return checkInMark(guard, "⊢guard", "a guard");
    }

    @Override
    public Void visit(Term.Tighten tighten) {
      return checkInMark(tighten, "⊢tighten", "a tightening");
    }

    @Override
    public Void visit(Term.ProjectField field) {
      return checkAll(Terms.children(field));
    }

    @Override
    public Void visit(Term.Block block) {
      block.statements().forEach(Scoping.this::check);
      check(block.result());
      block.statements().forEach(statement -> Terms.variables(statement).forEach(inScope::remove));
      return null;
    }

    @Override
    public Void visit(Term.If choice) {
      return checkAll(Terms.children(choice));
    }

    @Override
    public Void visit(Term.Switch choice) {
      return checkAll(Terms.children(choice));
    }

    @Override
    public Void visit(Term.Repeat loop) {
      checkAll(List.of(loop.from(), loop.below(), loop.start()));
      return checkWith(List.of(loop.index(), loop.accumulator()), loop.body(), loop);
    }

    @Override
    public Void visit(Term.PrimitiveCall call) {
      return checkAll(Terms.children(call));
    }

    @Override
    public Void visit(Term.Tuple tuple) {
      return checkAll(Terms.children(tuple));
    }

    @Override
    public Void visit(Term.Field field) {
      return checkAll(Terms.children(field));
    }

    @Override
    public Void visit(Term.Store store) {
      return checkAll(Terms.children(store));
    }

    @Override
    public Void visit(Term.Let let) {
      check(let.value());
      bind(let.variable(), let.value());
      return null;
    }

    @Override
    public Void visit(Term.Letrec letrec) {
      letrec.bindings().forEach(binding -> bind(binding.variable(), binding.value()));
      return checkAll(Terms.children(letrec));
    }

    @Override
    public Void visit(Term.Effect effect) {
      return checkAll(Terms.children(effect));
    }

    @Override
    public Void visit(Term.Print print) {
      return checkAll(Terms.children(print));
    }
  }

  private Void checkInMark(Term term, String rule, String what) {
    if (openMarks == 0) {
      throw new Violation(rule, term, what + " may stand only in the expansion of a cast");
    }
    return checkAll(Terms.children(term));
  }

  private Void checkAll(List<Term> terms) {
    for (Term term : terms) {
      check(term);
    }
    return null;
  }

  private Void checkWith(List<Variable> variables, Term body, Term binder) {
    variables.forEach(variable -> bind(variable, binder));
    check(body);
    variables.forEach(inScope::remove);
    return null;
  }

  private void bind(Variable variable, Term place) {
    if (!everBound.add(variable)) {
      throw new Violation("bound-once", place, quote(variable) + " is bound in two places");
    }
    inScope.add(variable);
  }

  private static String quote(Variable variable) {
    return Printable.quote(variable.name());
  }
}
