package gtlc.backend;

import gtlc.castinsert.term.Term;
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
    statements(program);
  }

  List<Variable> of(Variable variable) {
    return uses.getOrDefault(variable, List.of());
  }

  private void statements(List<Term.Statement> statements) {
    for (Term.Statement statement : statements) {
      if (statement instanceof Term.Let let) {
        walk(let.value());
      } else if (statement instanceof Term.Effect effect) {
        walk(effect.term());
      } else if (statement instanceof Term.Print print) {
        walk(print.value());
      } else {
        letrec(((Term.Letrec) statement).bindings());
      }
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

  private void walk(Term term) {
    if (term instanceof Term.Use use) {
      Open letrec = open.get(use.variable());
      if (letrec != null) {
        letrec.usesOfCurrentBinding.add(use.variable());
      }
    } else if (term instanceof Term.Block block) {
      statements(block.statements());
      walk(block.result());
    } else {
      for (Term child : children(term)) {
        walk(child);
      }
    }
  }

  /** A marked cast is closed, so it has nothing to visit. */
  private static List<Term> children(Term term) {
    if (term instanceof Term.Lambda lambda) {
      return List.of(lambda.body());
    } else if (term instanceof Term.Apply apply) {
      return Nodes.concat(List.of(apply.callee()), apply.arguments());
    } else if (term instanceof Term.Inject inject) {
      return List.of(inject.operand());
    } else if (term instanceof Term.Project project) {
      return List.of(project.operand());
    } else if (term instanceof Term.ProjectField field) {
      return List.of(field.operand());
    } else if (term instanceof Term.If branch) {
      return List.of(branch.test(), branch.then(), branch.otherwise());
    } else if (term instanceof Term.Switch choice) {
      return Nodes.concat(
          List.of(choice.key(), choice.otherwise()), Nodes.map(choice.arms(), Term.Arm::body));
    } else if (term instanceof Term.Repeat loop) {
      return List.of(loop.from(), loop.below(), loop.start(), loop.body());
    } else if (term instanceof Term.PrimitiveCall call) {
      return call.arguments();
    } else if (term instanceof Term.Tuple tuple) {
      return tuple.fields();
    } else if (term instanceof Term.Field field) {
      return List.of(field.tuple());
    }
    return term instanceof Term.Store store ? store.operands() : List.of();
  }
}
