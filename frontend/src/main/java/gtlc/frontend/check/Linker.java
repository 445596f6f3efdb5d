package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Plural;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.PaperNotation;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.ModuleText;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.tree.Program;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the files of a program, and checks each once, after those that it imports. */
final class Linker {
  private static final List<String> EXTENSIONS = List.of(".gtlc", ".grift");

  /** The files of a longer cycle are listed from both ends. */
  private static final int LONGEST_CYCLE_LISTED = 20;

  private final Sources sources;
  private final Problems problems;
  private final Checker.Shared shared;
  private final Consumer<Checker> prepareMain;
  private final Map<Source, Integer> numbers = new LinkedHashMap<>();
  private final Map<String, Integer> links = new HashMap<>();

  /** The files that wait for an import, from the main one on. */
  private final Set<Source> waiting = new LinkedHashSet<>();

  /** A file that could not be read, or imports such a one, has none. */
  private final Map<Source, Exports> exports = new LinkedHashMap<>();

  private final List<Program.Form> forms = new ArrayList<>();
  private final List<Program.WrittenType> writtenTypes = new ArrayList<>();
  private final Set<Source> untyped = new HashSet<>();

  Linker(Sources sources, Checker.Shared shared, Consumer<Checker> prepareMain) {
    this.sources = sources;
    this.problems = shared.problems();
    this.shared = shared;
    this.prepareMain = prepareMain;
  }

  /** The program, which means something only if no problem was reported. */
  Program link() {
    load(sources.main());
    Bundle files = new Bundle(List.copyOf(numbers.keySet()), links);
    return new Program(
        files,
        List.copyOf(exports.keySet()),
        Set.copyOf(untyped),
        List.copyOf(forms),
        List.copyOf(writtenTypes));
  }

  private void load(Source file) {
    numbers.put(file, numbers.size());
    ModuleText text;
    try {
      text = ModuleText.of(file, DataBuilder.read(file));
    } catch (Rejection unreadable) {
      problems.report(unreadable.diagnostic());
      return;
    }
    waiting.add(file);
    Map<Exports, Datum> imports = new LinkedHashMap<>();
    boolean isWhole = true;
    for (Datum path : text.imports()) {
      Exports found = resolve(path);
      isWhole &= found != null;
      if (found != null) {
        imports.putIfAbsent(found, path);
      }
    }
    waiting.remove(file);
    // Without one of its imports, each use of that would be a further error.
    if (isWhole) {
      check(text, imports);
    }
  }

  private void check(ModuleText text, Map<Exports, Datum> imports) {
    Source file = text.source();
    Datum name = text.name();
    String title =
        name == null
            ? relativeName(file)
            : "module " + Printable.name(name.text()) + " (" + relativeName(file) + ")";
    Checker checker = new Checker(text, title, shared);
    if (waiting.isEmpty()) {
      prepareMain.accept(checker);
    }
    Exports.bindAll(imports, checker);
    int earlier = problems.count();
    forms.addAll(Forms.ofProgram(checker, text.forms()));
    if (problems.count() > earlier) {
      problems.revise(earlier, errors -> PaperNotation.explain(text.forms(), errors));
    }
    exports.put(file, new Exports(text, title, checker, forms));
    writtenTypes.addAll(checker.types().written());
    if (text.isUntyped()) {
      untyped.add(file);
    }
    if (!waiting.isEmpty()) {
      shared.others().add(text, title);
    }
  }

  private @Nullable Exports resolve(Datum path) {
    try {
      return exports.get(loaded(path));
    } catch (Rejection unusable) {
      problems.report(unusable.diagnostic());
      return null;
    }
  }

  private Source loaded(Datum path) {
    if (FileNames.isAbsolute(path.text())) {
      throw new Rejection(
          Code.MISSING_MODULE
              .at(path.span(), "the path " + path.quoted() + " is absolute")
              .withHint("an import is relative to its own file, as in parts/left or ../counter"));
    }
    for (String extension : EXTENSIONS) {
      Source file = find(path, extension);
      if (file != null) {
        if (waiting.contains(file)) {
          throw new Rejection(cycle(path, file));
        } else if (!numbers.containsKey(file)) {
          load(file);
        }
        int importer = Objects.requireNonNull(numbers.get(path.source()));
        links.put(Bundle.link(importer, path.text() + extension), numbers.get(file));
        return file;
      }
    }
    throw new Rejection(missing(path));
  }

  private @Nullable Source find(Datum path, String extension) {
    try {
      return sources.find(path.source(), path.text() + extension);
    } catch (IOException failure) {
      String message = "cannot read " + shown(path, extension) + ": " + failure.getMessage();
      throw new Rejection(Code.MISSING_MODULE.at(path.span(), message));
    }
  }

  private static Diagnostic missing(Datum path) {
    return Code.MISSING_MODULE
        .at(path.span(), "cannot find the module " + path.quoted())
        .withNote("there is no file " + shown(path, ".gtlc") + " or " + shown(path, ".grift"), null)
        .withHint(
            EXTENSIONS.stream().anyMatch(path.text()::endsWith)
                ? "leave out the extension"
                : "an import is relative to the file that it is in");
  }

  private static String shown(Datum path, String extension) {
    return FileNames.directory(path.source().name()) + Printable.name(path.text()) + extension;
  }

  private Diagnostic cycle(Datum path, Source start) {
    List<String> names = new ArrayList<>();
    for (Source file : waiting) {
      if (file.equals(start) || !names.isEmpty()) {
        names.add(relativeName(file));
      }
    }
    if (names.size() > LONGEST_CYCLE_LISTED) {
      int half = LONGEST_CYCLE_LISTED / 2;
      List<String> middle = names.subList(half, names.size() - half);
      String count = "(" + Plural.of(middle.size(), "more file") + ")";
      middle.clear();
      middle.add(count);
    }
    names.add(relativeName(start));
    return Code.IMPORT_CYCLE
        .at(path.span(), "this import closes a cycle: " + String.join(" -> ", names))
        .withHint("move what the modules need of each other to one that imports none of them");
  }

  private String relativeName(Source file) {
    return FileNames.relative(sources.main().name(), file.name());
  }
}
