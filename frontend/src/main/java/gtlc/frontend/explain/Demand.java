package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Diagnostic.Note;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import org.jspecify.annotations.Nullable;

/** Why a type is expected, to be told if the value does not fit it. */
public sealed interface Demand {
  /** The reason, for a message that calls the expected type by this text. */
  Note note(String expected, TypeNames names);

  /** What to do if the demand is not meant. */
  default @Nullable String remedy() {
    return null;
  }

  record Reason(String text, @Nullable Span span) implements Demand {
    @Override
    public Note note(String expected, TypeNames names) {
      return new Note(text, span);
    }
  }

  record Operand(Primitive primitive) implements Demand {
    @Override
    public Note note(String expected, TypeNames names) {
      return new Note(
          "`" + primitive.spelling() + "` has type " + names.show(primitive.type()), null);
    }
  }

  record Annotation(Span span) implements Demand {
    @Override
    public Note note(String expected, TypeNames names) {
      return new Note("expected " + expected + " because of this annotation", span);
    }
  }

  /** An arm of a conditional is cast to what is known of the others. */
  record OtherArm(Span span, Type type) implements Demand {
    private static final int LONGEST_QUOTED = 20;

    @Override
    public Note note(String expected, TypeNames names) {
      return new Note(
          "expected " + expected + " because this other arm has type " + names.show(type), span);
    }

    @Override
    public String remedy() {
      boolean isShort =
          span.line() == span.endLine() && span.endColumn() - span.column() <= LONGEST_QUOTED;
      return "if the arms are meant to differ, cast that one to Dyn: (ann "
          + (isShort ? span.text() : "e")
          + " Dyn)";
    }
  }

  /** A call of a {@code Dyn}. */
  record Callee(int arguments) implements Demand {
    @Override
    public Note note(String expected, TypeNames names) {
      return new Note("it is called with " + Plural.of(arguments, "argument"), null);
    }
  }

  static Demand rule(String text) {
    return new Reason(text, null);
  }

  static Demand because(String text, Span span) {
    return new Reason(text, span);
  }

  static Demand annotation(Span span) {
    return new Annotation(span);
  }
}
