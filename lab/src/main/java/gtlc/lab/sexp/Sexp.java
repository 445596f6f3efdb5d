package gtlc.lab.sexp;

import gtlc.driver.Driver;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Source;
import java.util.List;
import java.util.function.Function;

/**
 * Program text as a tree without positions, which can be cut up and laid out again.
 *
 * @param text an atom, or the opening bracket of a group
 * @param width the length when written on one line
 */
public record Sexp(String text, List<Sexp> items, int width) {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  public static Sexp atom(String text) {
    return new Sexp(text, List.of(), text.length());
  }

  public static Sexp group(String opener, List<Sexp> items) {
    int width = items.isEmpty() ? 2 : 1;
    for (Sexp item : items) {
      width += item.width + 1;
    }
    return new Sexp(opener, List.copyOf(items), width);
  }

  public boolean isGroup() {
    return OPENERS.contains(text);
  }

  char closer() {
    return CLOSERS.charAt(OPENERS.indexOf(text));
  }

  /** The name that the group starts with, or else something that is no name. */
  public String head() {
    return items.isEmpty() ? "" : items.get(0).text;
  }

  public Sexp withItems(List<Sexp> others) {
    return group(text, others);
  }

  /** Runs a recursive pass over the forms of a text, without its comments. */
  public static <T> T read(String text, Function<List<Sexp>, T> pass) {
    return Driver.walkData(Source.of("forms.gtlc", text), data -> pass.apply(of(data)));
  }

  private static List<Sexp> of(List<Datum> data) {
    return Syntax.each(data, Sexp::of);
  }

  private static Sexp of(Datum datum) {
    return datum.accept(
        new Datum.Visitor<Sexp>() {
          @Override
          public Sexp visit(Datum.Atom atom) {
            return atom(atom.text());
          }

          @Override
          public Sexp visit(Datum.Group group) {
            char opener = group.source().text().charAt(group.start());
            return group(String.valueOf(opener), of(group.items()));
          }
        });
  }
}
