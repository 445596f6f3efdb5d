package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.ModuleText;
import gtlc.frontend.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the modules that have been checked define, for a name that is not in scope in the next. */
public final class OtherModules {
  /** An import as it is written, and what messages call the module that it found. */
  public record Import(Datum path, String title) {}

  private record Definition(Datum name, boolean isType, boolean isExported, String title) {}

  private final Map<String, List<Definition>> definitions = new HashMap<>();
  private Set<Source> imported = Set.of();

  /** Starts on a module that imports these files. */
  public void enter(Set<Source> files) {
    imported = files;
  }

  public void add(ModuleText module, String title) {
    Set<String> exported = new HashSet<>();
    module.exports().forEach(name -> exported.add(name.text()));
    for (Datum datum : module.forms()) {
      if (datum instanceof Datum.Group form) {
        Datum name = form.definedName();
        boolean isType = name != null && form.get(0).isName("define-type");
        if (name != null && (isType || form.get(0).isName("define"))) {
          definitions
              .computeIfAbsent(name.text(), first -> new ArrayList<>(1))
              .add(new Definition(name, isType, exported.contains(name.text()), title));
        }
      }
    }
  }

  /** The error for a name that another module has, or null if none does. */
  @Nullable Diagnostic explain(Datum name, Code code, Diagnostic plain) {
    Diagnostic found = null;
    for (Definition other : definitions.getOrDefault(name.text(), List.of())) {
      if (other.isType() != (code == Code.UNBOUND_TYPE)) {
        continue;
      }
      if (imported.contains(other.name().source())) {
        return code.at(name.span(), name.quoted() + " is not exported by " + other.title())
            .withNote("it is defined there", other.name().span())
            .withHint("add it to that module's (exports ...)");
      } else if (other.isExported()) {
        found =
            plain
                .withNote(other.title() + " exports it", other.name().span())
                .withHint("add that module to this one's (imports ...)");
      }
    }
    return found;
  }

  public static Diagnostic ambiguous(Datum name, Import first, Import second) {
    String both = first.title() + " and " + second.title();
    return Code.AMBIGUOUS_NAME
        .at(name.span(), name.quoted() + " is exported by both " + both)
        .withNote("one is imported here", first.path().span())
        .withNote("and the other here", second.path().span())
        .withHint("rename it in one of them, or take it out of that one's (exports ...)");
  }
}
