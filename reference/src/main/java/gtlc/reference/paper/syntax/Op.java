package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators of an {@link Abt}. Each says what it binds, and which frames it has. */
public sealed interface Op {
  /** The paper's sig: how many variables come into scope for a subterm. The last has index 0. */
  default int binds(int position) {
    return 0;
  }

  /** The frames F: this many leading subterms become values, in order, before a rule applies. */
  default int holes(int arity) {
    return arity;
  }

  /** What is written at a binding. Reduction looks at neither part. */
  record Binder(String name, Type type) {}

  // The core: x | $ c | ƛ N | L · M | M ⟨ G !⟩ | M ⟨ H ?⟩ | blame

  record Var(int index) implements Op {}

  record Lit(Literal value) implements Op {}

  record Lam(List<Binder> parameters) implements Op {
    @Override
    public int binds(int position) {
      return parameters.size();
    }

    @Override
    public int holes(int arity) {
      return 0;
    }
  }

  record App() implements Op {}

  record Inject(Ground ground) implements Op {}

  /** The two types are those of the whole cast that this check is a part of, for the message. */
  record Project(Ground ground, Label label, Type from, Type to) implements Op {
    public Project(Ground ground, Label label) {
      this(ground, label, Type.Dyn.DYN, CoreTypes.typeOf(ground));
    }
  }

  /** Blame that was written out has a type. Blame that a step made has any, as in the paper. */
  record Blame(@Nullable Type type, Label label, Outcome.@Nullable Mismatch mismatch)
      implements Op {}

  // The additions.

  /** An operator whose one frame is its first subterm. */
  sealed interface Sequential extends Op {
    @Override
    default int holes(int arity) {
      return 1;
    }
  }

  /** Subterms: the value, and the rest. */
  record Let(Binder binder) implements Sequential {
    @Override
    public int binds(int position) {
      return position;
    }
  }

  /** Subterms: the effect, and the rest. */
  record Do() implements Sequential {}

  /** Subterms: the result to print, and the rest. */
  record Print(Type type) implements Sequential {}

  record If() implements Sequential {}

  /** Subterms: the key, an arm for each list of keys, and the last arm. */
  record Switch(List<List<Long>> keys) implements Sequential {}

  /** Subterms: each binding, and the rest. The variables stand for locations. */
  record Letrec(List<Binder> binders) implements Op {
    @Override
    public int binds(int position) {
      return binders.size();
    }

    @Override
    public int holes(int arity) {
      return 0;
    }
  }

  /** Makes one binding of a letrec. Subterms: the value, and the rest. */
  record Define(Location location) implements Sequential {}

  /** A use of a letrec's variable, which is the one subterm. */
  record Read(Span span) implements Op {}

  /** Subterms: the two bounds, the accumulator's value, and the body. */
  record Repeat(Binder index, Binder accumulator) implements Op {
    @Override
    public int binds(int position) {
      return position == 3 ? 2 : 0;
    }

    @Override
    public int holes(int arity) {
      return 3;
    }
  }

  record Call(Span span, Primitive primitive) implements Op {}

  record Tuple() implements Op {}

  record Field(int index) implements Op {}

  record ProjectField(int index, Label label) implements Op {}

  record Store(Span span, StoreOperation operation) implements Op {}

  /** Subterms: the box or vector, and the functions for reading and for writing. */
  record Guard() implements Op {}

  record Address(Location location) implements Op {}

  /** What is left of a program after a run-time error. */
  record Fail(Span span, String cause) implements Op {}

  // For display only.

  /** Stands for a term that is not shown. */
  record Placeholder(String text) implements Op {}

  /** Sets off its one subterm. */
  record Highlight() implements Op {}
}
