package gtlc.castinsert;

import gtlc.frontend.Literal;
import gtlc.frontend.Primitive;
import gtlc.frontend.Span;
import gtlc.frontend.StoreOperation;
import gtlc.frontend.Type;
import gtlc.frontend.Variable;
import java.util.List;

/**
 * A term of the cast calculus. Operands are evaluated left to right. Each {@link Variable} is bound
 * in one place, and a span says where a run-time error is reported.
 */
public sealed interface Term {
  // The paper's core: x | c | ƛ N | L · M | M ⟨ G !⟩ | M ⟨ H ?⟩ | blame

  record Use(Span span, Variable variable) implements Term {}

  record Constant(Literal value) implements Term {}

  record Lambda(Span span, List<Variable> parameters, Term body) implements Term {}

  record Apply(Span span, Term callee, List<Term> arguments) implements Term {}

  record Inject(Span span, Term operand, Ground ground) implements Term {}

  record Project(Term operand, Ground ground, Label label) implements Term {}

  record Blame(Type type, Label label) implements Term {}

  // The additions.

  /**
   * The mark on a function that came from a cast. It means just its expansion: a closed term of
   * type {@code from ⇒ to} that casts its argument. Every cast that is more than one injection or
   * one projection is an application of one of these, with the two types that the source gave it,
   * so that a back end can treat it as one node.
   */
  record CastLambda(Type from, Type to, Label label, Term expansion) implements Term {}

  /** A box or vector that passes what is read and written through two functions. Only in a mark. */
  record Guard(Term store, Term read, Term write) implements Term {}

  /** A field of a ★ that must be a tuple wider than the index. The field is a ★ too. */
  record ProjectField(Term operand, int index, Label label) implements Term {}

  /** Each statement's variables are in scope for the rest of the block. */
  record Block(List<Statement> statements, Term result) implements Term {}

  record If(Term test, Term then, Term otherwise) implements Term {}

  /** Takes the first arm that lists the key. */
  record Switch(Term key, List<Arm> arms, Term otherwise) implements Term {}

  record Repeat(Variable index, Term from, Term below, Variable accumulator, Term start, Term body)
      implements Term {}

  record PrimitiveCall(Span span, Primitive primitive, List<Term> arguments) implements Term {}

  record Tuple(List<Term> fields) implements Term {}

  record Field(Term tuple, int index) implements Term {}

  record Store(Span span, StoreOperation operation, List<Term> operands) implements Term {}

  record Arm(List<Long> keys, Term body) {}

  /** A step of a block or of a program. */
  sealed interface Statement {}

  record Let(Variable variable, Term value) implements Statement {}

  /** Makes the bindings in order. Reading one before it is made is a run-time error. */
  record Letrec(List<Let> bindings) implements Statement {}

  record Effect(Term term) implements Statement {}

  /** Prints a result on a line, headed by the kind of its type. */
  record Print(Term value, Type type) implements Statement {}
}
