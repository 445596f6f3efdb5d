package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Diagnostic.Note;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Explanation;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Account;
import gtlc.runtime.outcome.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Explains each cast, for the message if it fails.
 *
 * <p>Note [Whose type was expected]. The polarity of a label turns just where a cast's two types
 * change places. So blame on the value always expects a part of the type that the cast goes to, and
 * blame on the context a part of the type that it comes from.
 */
public record Blames(KnownRelations relations, TypeNames names, Origins origins) {
  /** For the cast of a value that is blamed at this place. Null if nothing about it can fail. */
  public @Nullable Explanation explain(Span place, Expr value, Type to, @Nullable Demand demand) {
    Type from = value.type();
    if (to == Type.Dyn.DYN && (from == to || from instanceof Type.Base)) {
      return null;
    }
    ValueSources sources =
        from == to
            ? ValueSources.NONE
            : ValueSources.of(value, type -> relations.plainlySame(type, to));
    return new Cast(this, place, from, to, demand, sources);
  }

  /** For a field of a {@code Dyn}. */
  public @Nullable Explanation explainField(Expr tuple, int index) {
    ValueSources sources =
        ValueSources.of(
            tuple, type -> type instanceof Type.Tuple known && index < known.fields().size());
    Span place = tuple.span();
    return sources.spans().isEmpty() ? null : new Field(place, index, sources);
  }

  private record Field(Span place, int index, ValueSources sources) implements Explanation {
    @Override
    public Account account() {
      return new Account(
          "from Dyn to " + Outcome.Mismatch.tupleWiderThan(index),
          Diagnostic.renderNotes(place, sources.notes(), null),
          "");
    }
  }

  /** It holds no part of the typed tree, which a label would otherwise keep alive. */
  private record Cast(
      Blames blames, Span place, Type from, Type to, @Nullable Demand demand, ValueSources sources)
      implements Explanation {
    @Override
    public Account account() {
      Contrast types = Contrast.of(from, to, blames.names);
      return new Account(
          "from " + types.left() + " to " + types.right(),
          to == Type.Dyn.DYN ? "" : notes(demand, types.right()),
          Types.parts(from).isEmpty()
              ? ""
              : notes(blames.origins.ofParts(from, types.left()), types.left()));
    }

    private String notes(@Nullable Demand cause, String expected) {
      List<Note> notes = new ArrayList<>(sources.notes());
      if (cause != null) {
        Note note = cause.note(expected, blames.names);
        if (!isUnderlined(note.span())) {
          notes.add(note);
        }
      }
      return Diagnostic.renderNotes(place, notes, cause == null ? null : cause.remedy());
    }

    /** The message has already shown the type of an {@code ann} that is on one line. */
    private boolean isUnderlined(@Nullable Span span) {
      return span != null
          && demand instanceof Demand.Annotation annotation
          && span.equals(annotation.span())
          && span.source().equals(place.source())
          && span.line() == place.line()
          && place.line() == place.endLine()
          && place.column() < span.column()
          && span.endColumn() <= place.endColumn();
    }
  }
}
