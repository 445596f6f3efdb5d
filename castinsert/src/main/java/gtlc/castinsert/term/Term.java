package gtlc.castinsert.term;

import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.List;

/**
 * A term of the cast calculus. Operands are evaluated left to right. Each {@link Variable} is bound
 * in one place, and a span says where a run-time error is reported.
 */
public sealed interface Term {
  <R> R accept(Term.Visitor<R> visitor);

  /** A function on terms, with a case for each kind. */
  interface Visitor<R> {
    R visit(Use use);

    R visit(Constant constant);

    R visit(Lambda lambda);

    R visit(Apply apply);

    R visit(Inject inject);

    R visit(Project project);

    R visit(Blame blame);

    R visit(CastLambda mark);

    R visit(Guard guard);

    R visit(Tighten tighten);

    R visit(ProjectField field);

    R visit(Block block);

    R visit(If choice);

    R visit(Switch choice);

    R visit(Repeat loop);

    R visit(PrimitiveCall call);

    R visit(Tuple tuple);

    R visit(Field field);

    R visit(Store store);
  }

  // The paper's core: x | c | ƛ N | L · M | M ⟨ G !⟩ | M ⟨ H ?⟩ | blame

  record Use(Span span, Variable variable) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Constant(Literal value) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Lambda(Span span, List<Variable> parameters, Term body) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Apply(Span span, Term callee, List<Term> arguments) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Inject(Span span, Term operand, Ground ground) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Project(Term operand, Ground ground, Label label) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Blame(Type type, Label label) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  // The additions.

  /**
   * The mark on a function that came from a cast. It means just its expansion: a closed term of
   * type {@code from ⇒ to} that casts its argument. Every cast that is more than one injection or
   * one projection is an application of one of these, with the two types that the source gave it,
   * so that a back end can treat it as one node.
   */
  record CastLambda(Type from, Type to, Label label, Expansion contents) implements Term {
    public CastLambda(Type from, Type to, Label label, Term expansion) {
      this(from, to, label, new Expansion(from, to, () -> expansion));
    }

    public Term expansion() {
      return contents.term();
    }

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A box or vector that passes what is read and written through two functions. Only in a mark. */
  record Guard(Term store, Term read, Term write) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The same monotonic cell, once it has been tightened to the content of this type. Only in a
   * mark.
   */
  record Tighten(Term store, Type.Store type, Label label) implements Term {
    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A field of a ★ that must be a tuple wider than the index. The field is a ★ too. */
  record ProjectField(Term operand, int index, Label label) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Each statement's variables are in scope for the rest of the block. */
  record Block(List<Statement> statements, Term result) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record If(Term test, Term then, Term otherwise) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Takes the first arm that lists the key. */
  record Switch(Term key, List<Arm> arms, Term otherwise) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Repeat(Variable index, Term from, Term below, Variable accumulator, Term start, Term body)
      implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record PrimitiveCall(Span span, Primitive primitive, List<Term> arguments) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Tuple(List<Term> fields) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Field(Term tuple, int index) implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The type is that of the box or vector. A monotonic cell casts between it and its own. */
  record Store(Span span, StoreOperation operation, Type.Store type, List<Term> operands)
      implements Term {

    @Override
    public <R> R accept(Term.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Arm(List<Long> keys, Term body) {}

  /** A step of a block or of a program. */
  sealed interface Statement {
    <R> R accept(Statement.Visitor<R> visitor);

    /** A function on statements, with a case for each kind. */
    interface Visitor<R> {
      R visit(Let let);

      R visit(Letrec letrec);

      R visit(Effect effect);

      R visit(Print print);
    }
  }

  record Let(Variable variable, Term value) implements Statement {

    @Override
    public <R> R accept(Statement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes the bindings in order. Reading one before it is made is a run-time error. */
  record Letrec(List<Let> bindings) implements Statement {

    @Override
    public <R> R accept(Statement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Effect(Term term) implements Statement {

    @Override
    public <R> R accept(Statement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Prints a result on a line, headed by the kind of its type. */
  record Print(Term value, Type type) implements Statement {

    @Override
    public <R> R accept(Statement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
