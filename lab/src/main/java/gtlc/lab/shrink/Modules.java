package gtlc.lab.shrink;

import gtlc.driver.Driver;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The reduction that takes a program's modules away. */
final class Modules {
  private static final Set<String> CLAUSES = Set.of("imports", "exports", "untyped");

  private Modules() {}

  /**
   * One file with the forms of all, in the order in which they run. It may mean something else,
   * where two modules have the same name for different things or one is untyped.
   */
  static Optional<Bundle> merged(Bundle program) {
    if (program.files().size() == 1) {
      return Optional.empty();
    }
    List<Sexp> forms = new ArrayList<>();
    for (Source file : Driver.typeCheck(program).orElseThrow().program().runOrder()) {
      forms.addAll(Sexp.read(file.text(), Modules::formsOf));
    }
    return Optional.of(Bundle.of(List.of(Source.of(program.main().name(), Layout.of(forms)))));
  }

  private static List<Sexp> formsOf(List<Sexp> file) {
    if (file.size() != 1 || !file.get(0).head().equals("module")) {
      return file;
    }
    return file.get(0).items().stream()
        .skip(2)
        .dropWhile(form -> CLAUSES.contains(form.head()))
        .toList();
  }
}
