package gtlc.castinsert.term;

import gtlc.frontend.tree.Variable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** The one traversal of terms. */
public final class Terms {
  private static final Children CHILDREN = new Children();

  private Terms() {}

  /** The direct subterms, in the order of evaluation. A mark is closed, and has none. */
  public static List<Term> children(Term term) {
    return term.accept(CHILDREN);
  }

  /** The terms directly in a statement, in the order of evaluation. */
  public static List<Term> children(Term.Statement statement) {
    return statement.accept(CHILDREN);
  }

  /** The variables that a statement binds for the rest of its block. */
  public static List<Variable> variables(Term.Statement statement) {
    return statement.accept(
        new Term.Statement.Visitor<>() {

          @Override
          public List<Variable> visit(Term.Let let) {
            return List.of(let.variable());
          }

          @Override
          public List<Variable> visit(Term.Letrec letrec) {
            return letrec.bindings().stream().map(Term.Let::variable).toList();
          }

          @Override
          public List<Variable> visit(Term.Effect effect) {
            return List.of();
          }

          @Override
          public List<Variable> visit(Term.Print print) {
            return List.of();
          }
        });
  }

  private static final class Children
      implements Term.Visitor<List<Term>>, Term.Statement.Visitor<List<Term>> {
    @Override
    public List<Term> visit(Term.Use use) {
      return List.of();
    }

    @Override
    public List<Term> visit(Term.Constant constant) {
      return List.of();
    }

    @Override
    public List<Term> visit(Term.Lambda lambda) {
      return List.of(lambda.body());
    }

    @Override
    public List<Term> visit(Term.Apply apply) {
      return new Operands(apply);
    }

    @Override
    public List<Term> visit(Term.Inject inject) {
      return List.of(inject.operand());
    }

    @Override
    public List<Term> visit(Term.Project project) {
      return List.of(project.operand());
    }

    @Override
    public List<Term> visit(Term.Blame blame) {
      return List.of();
    }

    @Override
    public List<Term> visit(Term.CastLambda mark) {
      return List.of();
    }

    @Override
    public List<Term> visit(Term.Guard guard) {
      return List.of(guard.store(), guard.read(), guard.write());
    }

    @Override
    public List<Term> visit(Term.Tighten tighten) {
      return List.of(tighten.store());
    }

    @Override
    public List<Term> visit(Term.ProjectField field) {
      return List.of(field.operand());
    }

    @Override
    public List<Term> visit(Term.Block block) {
      List<Term> children = new ArrayList<>();
      for (Term.Statement statement : block.statements()) {
        children.addAll(children(statement));
      }
      children.add(block.result());
      return children;
    }

    @Override
    public List<Term> visit(Term.If choice) {
      return List.of(choice.test(), choice.then(), choice.otherwise());
    }

    @Override
    public List<Term> visit(Term.Switch choice) {
      List<Term> children = new ArrayList<>(choice.arms().size() + 2);
      children.add(choice.key());
      for (Term.Arm arm : choice.arms()) {
        children.add(arm.body());
      }
      children.add(choice.otherwise());
      return children;
    }

    @Override
    public List<Term> visit(Term.Repeat loop) {
      return List.of(loop.from(), loop.below(), loop.start(), loop.body());
    }

    @Override
    public List<Term> visit(Term.PrimitiveCall call) {
      return call.arguments();
    }

    @Override
    public List<Term> visit(Term.Tuple tuple) {
      return tuple.fields();
    }

    @Override
    public List<Term> visit(Term.Field field) {
      return List.of(field.tuple());
    }

    @Override
    public List<Term> visit(Term.Store store) {
      return store.operands();
    }

    @Override
    public List<Term> visit(Term.Let let) {
      return List.of(let.value());
    }

    @Override
    public List<Term> visit(Term.Letrec letrec) {
      List<Term> children = new ArrayList<>(letrec.bindings().size());
      for (Term.Let binding : letrec.bindings()) {
        children.add(binding.value());
      }
      return children;
    }

    @Override
    public List<Term> visit(Term.Effect effect) {
      return List.of(effect.term());
    }

    @Override
    public List<Term> visit(Term.Print print) {
      return List.of(print.value());
    }
  }

  /** A callee and then its arguments, as a view that costs the same at any arity. */
  private static final class Operands extends AbstractList<Term> implements RandomAccess {
    private final Term.Apply apply;

    Operands(Term.Apply apply) {
      this.apply = apply;
    }

    @Override
    public Term get(int index) {
      return index == 0 ? apply.callee() : apply.arguments().get(index - 1);
    }

    @Override
    public int size() {
      return 1 + apply.arguments().size();
    }
  }
}
