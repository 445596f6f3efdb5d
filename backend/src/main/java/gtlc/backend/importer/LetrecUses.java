package gtlc.backend.importer;

import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each {@code letrec} variable, the variables of the same {@code letrec} that it mentions. */
final class LetrecUses {
  /** A {@code letrec} whose bindings are being walked. */
  private static final class Open {
    List<Variable> usesOfCurrentBinding = new ArrayList<>();
  }

  private final Map<Variable, Open> open = new HashMap<>();
  private final Map<Variable, List<Variable>> uses = new HashMap<>();

  LetrecUses(List<Term.Statement> program) {
    program.forEach(this::statement);
  }

  List<Variable> of(Variable variable) {
    return uses.getOrDefault(variable, List.of());
  }

  private void statement(Term.Statement statement) {
    if (statement instanceof Term.Letrec letrec) {
      letrec(letrec.bindings());
    } else {
      walk(Terms.children(statement));
    }
  }

  private void letrec(List<Term.Let> bindings) {
    Open letrec = new Open();
    for (Term.Let binding : bindings) {
      open.put(binding.variable(), letrec);
    }
    for (Term.Let binding : bindings) {
      letrec.usesOfCurrentBinding = new ArrayList<>();
      uses.put(binding.variable(), letrec.usesOfCurrentBinding);
      walk(binding.value());
    }
    for (Term.Let binding : bindings) {
      open.remove(binding.variable());
    }
  }

  private void walk(List<Term> terms) {
    for (int i = 0; i < terms.size(); i++) {
      walk(terms.get(i));
    }
  }

  private void walk(Term term) {
    if (term instanceof Term.Use use) {
      Open letrec = open.get(use.variable());
      if (letrec != null) {
        letrec.usesOfCurrentBinding.add(use.variable());
      }
    } else if (term instanceof Term.Block block) {
      block.statements().forEach(this::statement);
      walk(block.result());
    } else {
      walk(Terms.children(term));
    }
  }
}
