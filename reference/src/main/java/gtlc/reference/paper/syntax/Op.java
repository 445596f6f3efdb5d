package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.CastSides;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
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

  <R> R accept(Op.Visitor<R> visitor);

  /** A function on operators, with a case for each kind. */
  interface Visitor<R> extends Core.Visitor<R>, Addition.Visitor<R> {
    R visit(Tuple tuple);

    R visit(Guard guard);

    R visit(Address address);

    R visit(Fail error);

    R visit(Placeholder placeholder);

    R visit(Highlight highlight);
  }

  /** The paper's own operators. */
  sealed interface Core extends Op {
    @Override
    default <R> R accept(Op.Visitor<R> visitor) {
      return acceptCore(visitor);
    }

    <R> R acceptCore(Core.Visitor<R> visitor);

    /** A function on the core, with a case for each kind. */
    interface Visitor<R> {
      R visit(Var x);

      R visit(Lit literal);

      R visit(Lam lambda);

      R visit(App application);

      R visit(Inject inject);

      R visit(Project project);

      R visit(Blame blame);
    }
  }

  /** The operators beyond the core that have a reduction rule. */
  sealed interface Addition extends Op {
    @Override
    default <R> R accept(Op.Visitor<R> visitor) {
      return acceptAddition(visitor);
    }

    <R> R acceptAddition(Addition.Visitor<R> visitor);

    /** A function on the additions, with a case for each kind. */
    interface Visitor<R> {
      R visit(Let let);

      R visit(Do effect);

      R visit(Print print);

      R visit(If choice);

      R visit(Switch choice);

      R visit(Letrec letrec);

      R visit(Define define);

      R visit(Read read);

      R visit(Repeat loop);

      R visit(Call call);

      R visit(Field field);

      R visit(ProjectField field);

      R visit(Store store);

      R visit(Tighten tighten);

      R visit(Settle settle);
    }
  }

  /** V, W ::= c | ƛ N | V ⟨ G !⟩, and tuples, guards and addresses: values once their holes are. */
  sealed interface ValueForm extends Op {

    <R> R acceptValue(ValueForm.Visitor<R> visitor);

    /** A function on values, with a case for each kind. */
    interface Visitor<R> {
      R visit(Lit literal);

      R visit(Lam lambda);

      R visit(Inject inject);

      R visit(Tuple tuple);

      R visit(Guard guard);

      R visit(Address address);
    }
  }

  /** What is written at a binding. Reduction looks at neither part. */
  record Binder(String name, Type type) {
    /** A fresh variable that stands for this binding in a trace. */
    public Variable variable() {
      return new Variable(name, type, Display.NOWHERE);
    }
  }

  // The core: x | $ c | ƛ N | L · M | M ⟨ G !⟩ | M ⟨ H ?⟩ | blame

  record Var(int index) implements Core {

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Lit(Literal value) implements Core, ValueForm {

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Lam(List<Binder> parameters) implements Core, ValueForm {
    @Override
    public int binds(int position) {
      return parameters.size();
    }

    @Override
    public int holes(int arity) {
      return 0;
    }

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record App() implements Core {

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Inject(Ground ground) implements Core, ValueForm {

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The sides are those of the whole cast that this check is a part of, for the message. */
  record Project(Ground ground, Label label, CastSides sides) implements Core {
    public Project(Ground ground, Label label) {
      this(ground, label, new CastSides(Type.Dyn.DYN, CoreTypes.typeOf(ground)));
    }

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Blame that was written out has a type. Blame that a step made has any, as in the paper. */
  record Blame(@Nullable Type type, Label label, Outcome.@Nullable Mismatch mismatch)
      implements Core {

    @Override
    public <R> R acceptCore(Core.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  // The additions.

  /** An operator whose one frame is its first subterm. */
  sealed interface Sequential extends Addition {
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

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: the effect, and the rest. */
  record Do() implements Sequential {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: the result to print, and the rest. */
  record Print(Type type) implements Sequential {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If() implements Sequential {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: the key, an arm for each list of keys, and the last arm. */
  record Switch(List<List<Long>> keys) implements Sequential {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: each binding, and the rest. The variables stand for locations. */
  record Letrec(List<Binder> binders) implements Addition {
    @Override
    public int binds(int position) {
      return binders.size();
    }

    @Override
    public int holes(int arity) {
      return 0;
    }

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes one binding of a letrec. Subterms: the value, and the rest. */
  record Define(Location location) implements Sequential {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A use of a letrec's variable, which is the one subterm. */
  record Read(Span span) implements Addition {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: the two bounds, the accumulator's value, and the body. */
  record Repeat(Binder index, Binder accumulator) implements Addition {
    @Override
    public int binds(int position) {
      return position == 3 ? 2 : 0;
    }

    @Override
    public int holes(int arity) {
      return 3;
    }

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Call(Span span, Primitive primitive) implements Addition {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Tuple() implements ValueForm {

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Field(int index) implements Addition {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record ProjectField(int index, Label label) implements Addition {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Its one subterm is a monotonic cell. */
  record Tighten(Type.Store type, Label label, CastSides sides) implements Addition {
    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Gives the value of its one subterm, once the cells that were met meanwhile are tightened. */
  record Settle() implements Addition {
    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Store(Span span, StoreOperation operation, Type.Store type) implements Addition {

    @Override
    public <R> R acceptAddition(Addition.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Subterms: the box or vector, and the functions for reading and for writing. */
  record Guard() implements ValueForm {

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Address(Location location) implements ValueForm {

    @Override
    public <R> R acceptValue(ValueForm.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** What is left of a program after a run-time error. */
  record Fail(Span span, String cause) implements Op {

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  // For display only.

  /** Stands for a term that is not shown. */
  record Placeholder(String text) implements Op {

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Sets off its one subterm. */
  record Highlight() implements Op {

    @Override
    public <R> R accept(Op.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
