package gtlc.frontend.read;

import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the reader gives: text divided by its brackets. Text and spans are made on demand. */
public sealed interface Datum {
  Source source();

  int start();

  int end();

  <R> R accept(Visitor<R> visitor);

  /** A function on data, with a case for each kind. */
  interface Visitor<R> {
    R visit(Atom atom);

    R visit(Group group);
  }

  default Span span() {
    return source().span(start(), end());
  }

  default String text() {
    return source().text().substring(start(), end());
  }

  default boolean is(Kind kind) {
    return this instanceof Atom atom && atom.kind() == kind;
  }

  default boolean isName(String name) {
    return end() - start() == name.length() && source().text().startsWith(name, start());
  }

  /** Whether it is spelled as the arrow of a function type. */
  default boolean isArrow() {
    return isName("->") || isName("→") || isName("⇒");
  }

  /** The datum as a message quotes it. */
  default String quoted() {
    return Printable.quote(text());
  }

  enum Kind {
    NAME,
    INTEGER,
    DECIMAL,
    FRACTION,
    BOOLEAN,
    CHARACTER,
    STRING
  }

  record Atom(Source source, int start, int end, Kind kind) implements Datum {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Data between brackets of any shape. */
  record Group(Source source, int start, int end, List<Datum> items) implements Datum {
    public int size() {
      return items.size();
    }

    public Datum get(int index) {
      return items.get(index);
    }

    public List<Datum> from(int index) {
      return items.subList(index, items.size());
    }

    /** The {@code x} of a form shaped as {@code (_ x ...)} or {@code (_ (x ...) ...)}. */
    public @Nullable Datum definedName() {
      if (size() < 2) {
        return null;
      }
      Datum name = get(1) instanceof Group group && group.size() > 0 ? group.get(0) : get(1);
      return name.is(Kind.NAME) ? name : null;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
