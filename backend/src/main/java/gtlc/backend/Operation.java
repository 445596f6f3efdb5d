package gtlc.backend;

import gtlc.castinsert.term.Label;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** The operators before lowering. They say what happens, and nothing about representation. */
sealed interface Operation extends Node.Operator {
  @Override
  default Kind result() {
    return Kind.REFERENCE;
  }

  record Compute(Primitive primitive, Span span) implements Operation {}

  /** Does nothing, but records the tag of the operand's static type. */
  record Known(int tag) implements Operation {}

  /** Any cast at all: an injection, a projection or a marked lambda. */
  record Cast(Type from, Type to, Origin origin, boolean negated) implements Operation {
    /** The cast that this function cast does on an argument or, after the last, on the result. */
    Cast part(int index, int arity) {
      Type fromPart = TypeTags.part(from, index);
      Type toPart = TypeTags.part(to, index);
      return index < arity
          ? new Cast(toPart, fromPart, origin, !negated)
          : new Cast(fromPart, toPart, origin, negated);
    }
  }

  /** A cast as the source has it, which is what blame reports. */
  record Origin(Label label, Type from, Type to) {}

  /** Operands: a function value and its arguments. */
  record Apply() implements Operation {}

  record MakeTuple() implements Operation {}

  record Field(int width, int index) implements Operation {}

  /** A field of a ★, which must be a tuple wider than the index. */
  record ProjectField(int index, Origin origin) implements Operation {
    boolean accepts(int tag) {
      return Tags.isTuple(tag) && Tags.size(tag) > index;
    }
  }

  /** The content tag matters to an allocation, and the span to an operation that can fail. */
  record Store(StoreOperation operation, int contentTag, @Nullable Span span) implements Operation {
    int tag() {
      return switch (operation) {
        case BOX, UNBOX, BOX_SET -> Tags.BOX;
        default -> Tags.VECTOR;
      };
    }
  }

  /** A box that holds the JVM's default, such as false, until it is first written. */
  record EmptyBox(int contentTag) implements Operation {}

  record ReadTooEarly(String name, Span span) implements Operation {}

  record Blame(Origin origin) implements Operation {}

  record Print(int tag) implements Operation {}
}
