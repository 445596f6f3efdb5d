package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.diagnostic.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms: how many parts follow the keyword, how they are written, and the spellings. */
public enum Keyword {
  DEFINE(2, Keyword.MANY, "name [: T] e) or (define (name formal ...) [: T] e ...", "define"),
  DEFINE_TYPE(2, 2, "Name T", "define-type"),
  LAMBDA(2, Keyword.MANY, "(formal ...) [: T] e ...", "lambda", "λ"),
  MODULE(
      1, Keyword.MANY, "name [(imports M ...)] [(exports x ...)] [(untyped)] form ...", "module"),
  LET(
      2,
      Keyword.MANY,
      "([name [: T] e] ...) e ...) or (let name ([name [: T] e] ...) [: T] e ...",
      "let"),
  LET_STAR(2, Keyword.MANY, "([name [: T] e] ...) e ...", "let*"),
  LETREC(2, Keyword.MANY, "([name [: T] e] ...) e ...", "letrec"),
  REPEAT(3, Keyword.MANY, "(index from below) (accumulator [: T] start) e ...", "repeat"),
  IF(3, 3, "test then otherwise", "if"),
  COND(1, Keyword.MANY, "[test e ...] ... [else e ...]", "cond"),
  SWITCH(2, Keyword.MANY, "key [(integer ...) e ...] ... [else e ...]", "switch"),
  WHEN(2, Keyword.MANY, "test e ...", "when"),
  UNLESS(2, Keyword.MANY, "test e ...", "unless"),
  AND(0, Keyword.MANY, "e ...", "and"),
  OR(0, Keyword.MANY, "e ...", "or"),
  BEGIN(1, Keyword.MANY, "e ...", "begin"),
  TIME(1, 1, "e", "time"),
  ANN(2, Keyword.MANY, "e T [\"label\"]", "ann", ":"),
  TUPLE(0, Keyword.MANY, "e ...", "tuple"),
  TUPLE_PROJ(2, 2, "tuple index", "tuple-proj"),
  BOX(1, 1, "content", "box", "gbox"),
  UNBOX(1, 1, "box", "unbox", "gunbox"),
  BOX_SET(2, 2, "box content", "box-set!", "gbox-set!"),
  VECTOR(2, 2, "length content", "vector", "gvector"),
  VECTOR_REF(2, 2, "vector index", "vector-ref", "gvector-ref"),
  VECTOR_SET(3, 3, "vector index content", "vector-set!", "gvector-set!"),
  VECTOR_LENGTH(1, 1, "vector", "vector-length", "gvector-length"),
  MBOX(1, 1, "content", "mbox"),
  MUNBOX(1, 1, "box", "munbox"),
  MBOX_SET(2, 2, "box content", "mbox-set!"),
  MVECTOR(2, 2, "length content", "mvector"),
  MVECTOR_REF(2, 2, "vector index", "mvector-ref"),
  MVECTOR_SET(3, 3, "vector index content", "mvector-set!"),
  MVECTOR_LENGTH(1, 1, "vector", "mvector-length");

  private static final int MANY = Integer.MAX_VALUE;

  private final int fewest;
  private final int most;
  private final String parts;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Keyword(int fewest, int most, String parts, String... spellings) {
    this.fewest = fewest;
    this.most = most;
    this.parts = parts;
    this.spellings = List.of(spellings);
  }

  public List<String> spellings() {
    return spellings;
  }

  public void requirePartCount(Datum.Group form) {
    int count = form.size() - 1;
    if (count < fewest || count > most) {
      String expected = (most == MANY ? "at least " : "") + Plural.of(fewest, "part");
      throw malformed(form, form.get(0).quoted() + " takes " + expected + ", but has " + count);
    }
  }

  public Rejection malformed(Datum place, String message) {
    return malformed(place, message, null);
  }

  /** Without a better hint, it shows how the form is written. */
  public Rejection malformed(Datum place, String message, @Nullable String hint) {
    return new Rejection(
        Code.MALFORMED_FORM
            .at(place.span(), message)
            .withHint(hint != null ? hint : "the form is " + usage()));
  }

  String usage() {
    return "(" + spellings.get(0) + " " + parts + ")";
  }
}
