package gtlc.lab.shrink;

import gtlc.frontend.source.Bundle;
import gtlc.lab.sexp.Sexp;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The names that a program binds. A reduction must add none: to move {@code (Dyn -> Int)} to where
 * a lambda's parameters stand gives a program that is valid, and that nobody wants to read.
 */
final class Binders {
  private final Set<String> names = new HashSet<>();

  private Binders() {}

  static Set<String> of(Bundle program) {
    Binders binders = new Binders();
    program.files().forEach(file -> Sexp.read(file.text(), binders::within));
    return binders.names;
  }

  private Binders within(List<Sexp> forms) {
    for (Sexp form : forms) {
      List<Sexp> items = form.items();
      if (items.size() > 2) {
        Sexp first = items.get(1);
        switch (form.head()) {
          case "lambda", "λ", "define", "let*", "letrec" -> bindAll(first);
          case "let" -> items.subList(1, first.isGroup() ? 2 : 3).forEach(this::bindAll);
          case "repeat" -> items.subList(1, 3).forEach(this::bind);
          case "module", "define-type", "Rec", "μ" -> bind(first);
          default -> {}
        }
      }
      within(items);
    }
    return this;
  }

  private void bindAll(Sexp binders) {
    (binders.isGroup() ? binders.items() : List.of(binders)).forEach(this::bind);
  }

  private void bind(Sexp binder) {
    names.add(binder.isGroup() ? binder.head() : binder.text());
  }
}
