package gtlc.reference;

import gtlc.castinsert.Term;
import gtlc.frontend.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's F: a term with a hole □ that waits for a value. A chain of frames is a continuation.
 * Deep recursion makes millions of them, so they are linked directly and reused as they advance.
 */
abstract sealed class Frame {
  /** The rest of the continuation. */
  @Nullable Frame rest;

  /** The number of calls that were unfinished when this frame was pushed. */
  int callDepth;

  /** □ ⟨ G !⟩, □ ⟨ H ?⟩, or a field of □. */
  static final class Operand extends Frame {
    final Term term;

    /** The cast whose expansion the term is in, if any. */
    final Term.@Nullable CastLambda cast;

    Operand(Term term, Term.@Nullable CastLambda cast) {
      this.term = term;
      this.cast = cast;
    }
  }

  /** if □ …, or switch □ …. */
  static final class Branch extends Frame {
    final Term term;
    final Environment environment;

    Branch(Term term, Environment environment) {
      this.term = term;
      this.environment = environment;
    }
  }

  /** □ · M and V · □, and likewise for every term with a row of {@link Operands}. */
  static final class Row extends Frame {
    final Term term;
    final Value[] values;
    int done;

    /** Dropped once the last operand is under way, unless the term needs it afterwards. */
    @Nullable Environment environment;

    Row(Term term, int count, Environment environment) {
      this.term = term;
      this.values = new Value[count];
      this.environment = environment;
    }
  }

  /** The statement at {@code index} waits for its value; the others and the result follow it. */
  static final class Statements extends Frame {
    final List<Term.Statement> statements;
    final Term result;
    final Environment environment;
    int index;

    Statements(List<Term.Statement> statements, Term result, Environment environment) {
      this.statements = statements;
      this.result = result;
      this.environment = environment;
    }
  }

  /** A loop that waits for the accumulator of the turn {@code index}. */
  static final class Loop extends Frame {
    final Term.Repeat term;
    final long below;
    final Environment environment;
    long index;

    Loop(Term.Repeat term, long index, long below, Environment environment) {
      this.term = term;
      this.index = index;
      this.below = below;
      this.environment = environment;
    }
  }

  /** read · □: what was read is on its way out through a guard. */
  static final class Read extends Frame {
    final Value.Guarded guard;

    Read(Value.Guarded guard) {
      this.guard = guard;
    }
  }

  /** store[index] := □: what is written is on its way in through a guard. */
  static final class Write extends Frame {
    final Span span;
    final Value.Store store;
    final long index;

    Write(Span span, Value.Store store, long index) {
      this.span = span;
      this.store = store;
      this.index = index;
    }
  }
}
