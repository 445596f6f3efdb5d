package gtlc.reference;

import gtlc.castinsert.term.Term;
import org.jspecify.annotations.Nullable;

/** The order of evaluation: the subterms that become values, left to right, before a term acts. */
final class Operands {
  private Operands() {}

  static int count(Term term) {
    if (term instanceof Term.PrimitiveCall call) {
      return call.arguments().size();
    } else if (term instanceof Term.Apply apply) {
      return 1 + apply.arguments().size();
    } else if (term instanceof Term.Store store) {
      return store.operands().size();
    } else if (term instanceof Term.Tuple tuple) {
      return tuple.fields().size();
    } else if (term instanceof Term.Repeat || term instanceof Term.Guard) {
      return 3;
    }
    return 0;
  }

  static Term get(Term term, int index) {
    if (term instanceof Term.PrimitiveCall call) {
      return call.arguments().get(index);
    } else if (term instanceof Term.Apply apply) {
      return index == 0 ? apply.callee() : apply.arguments().get(index - 1);
    } else if (term instanceof Term.Store store) {
      return store.operands().get(index);
    } else if (term instanceof Term.Tuple tuple) {
      return tuple.fields().get(index);
    } else if (term instanceof Term.Repeat loop) {
      return index == 0 ? loop.from() : index == 1 ? loop.below() : loop.start();
    }
    Term.Guard guard = (Term.Guard) term;
    return index == 0 ? guard.store() : index == 1 ? guard.read() : guard.write();
  }

  /** The one operand of a cast, a field access or a branch; null for any other term. */
  static @Nullable Term sole(Term term) {
    if (term instanceof Term.If branch) {
      return branch.test();
    } else if (term instanceof Term.Inject inject) {
      return inject.operand();
    } else if (term instanceof Term.Project project) {
      return project.operand();
    } else if (term instanceof Term.Field field) {
      return field.tuple();
    } else if (term instanceof Term.ProjectField field) {
      return field.operand();
    }
    return term instanceof Term.Switch branch ? branch.key() : null;
  }
}
