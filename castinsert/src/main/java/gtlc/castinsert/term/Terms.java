package gtlc.castinsert.term;

import java.util.ArrayList;
import java.util.List;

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
      List<Term> children = new ArrayList<>(1 + apply.arguments().size());
      children.add(apply.callee());
      children.addAll(apply.arguments());
      return children;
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
}
