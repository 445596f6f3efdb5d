package gtlc.lab.lattice;

import gtlc.driver.Driver;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.ModuleText;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes files untyped modules. Every line number stays. */
final class Untyping {
  private static final String CLAUSE = " (untyped)";

  private Untyping() {}

  /** Each span is in a file that is not untyped yet. */
  static Bundle untype(Bundle program, List<Span> modules) {
    Set<Source> files = modules.stream().map(Span::source).collect(Collectors.toSet());
    return program.map(file -> files.contains(file) ? untype(file) : file);
  }

  private static Source untype(Source file) {
    ModuleText module = Driver.walkData(file, data -> ModuleText.of(file, data));
    StringBuilder text = new StringBuilder(file.text());
    Datum name = module.name();
    if (name != null) {
      text.insert(name.end(), CLAUSE);
    } else if (!module.forms().isEmpty()) {
      text.insert(module.forms().get(module.forms().size() - 1).end(), ")");
      text.insert(module.forms().get(0).start(), "(module program" + CLAUSE + " ");
    }
    return Source.of(file.name(), text.toString());
  }
}
