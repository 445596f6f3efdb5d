package gtlc.frontend;

import java.util.List;

/** What the reader gives: text divided by its brackets. Text and spans are made on demand. */
sealed interface Datum {
  Source source();

  int start();

  int end();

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

  record Atom(Source source, int start, int end, Kind kind) implements Datum {}

  /** Data between brackets of any shape. */
  record Group(Source source, int start, int end, List<Datum> items) implements Datum {
    int size() {
      return items.size();
    }

    Datum get(int index) {
      return items.get(index);
    }

    List<Datum> from(int index) {
      return items.subList(index, items.size());
    }
  }
}
