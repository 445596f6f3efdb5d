package gtlc.lab.generate;

import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.generate.forms.Draft;
import gtlc.lab.generate.forms.Sequence;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A program of up to four modules. Each imports some earlier ones, and the last is the main one.
 */
final class ModuleGraph {
  private static final String FOLDER = "parts/";

  /** A module, and what it exports. The path is from the main file, without an extension. */
  private record Part(String path, List<Part> imports, List<Name> values, Map<Type, String> types) {
    boolean reaches(Part other) {
      return path.equals(other.path) || imports.stream().anyMatch(each -> each.reaches(other));
    }
  }

  private final Dice dice;
  private final Draft draft;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  ModuleGraph(Dice dice, Draft draft) {
    this.dice = dice;
    this.draft = draft;
  }

  Bundle files(String stem) {
    int libraries = dice.number(0, 1, 1, 2, 2, 3, 3, 3);
    for (int i = 0; i < libraries; i++) {
      add((dice.oneIn(4) ? FOLDER : "") + "m" + i, someOf(parts, 70), false);
    }
    List<Part> imports = someOf(parts, 40);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      if (imports.stream().noneMatch(each -> each.reaches(part))) {
        imports.add(dice.between(0, imports.size()), part);
      }
    }
    add("main", imports, true);
    List<Source> files = new ArrayList<>();
    String folder = libraries == 0 ? "" : stem + "/";
    files.add(
        Source.of(
            folder + (libraries == 0 ? stem : "main") + ".gtlc",
            texts.remove("main") + draft.input()));
    texts.forEach((path, text) -> files.add(Source.of(folder + path + ".gtlc", text)));
    return Bundle.of(files);
  }

  private void add(String path, List<Part> imports, boolean isMain) {
    List<Name> values = unambiguous(imports, Part::values);
    Map<Type, String> types = new LinkedHashMap<>();
    unambiguous(imports, part -> part.types().entrySet())
        .forEach(type -> types.put(type.getKey(), type.getValue()));
    Sequence forms = draft.module(Scope.EMPTY.with(values), types);
    if (isMain) {
      forms.fillAsMain();
    } else {
      forms.fillAsLibrary();
    }
    List<Name> exported = new ArrayList<>(forms.scope().names());
    exported.removeIf(name -> dice.percent(values.contains(name) ? 65 : 10));
    Map<Type, String> exportedTypes = draft.typeNames();
    exportedTypes.keySet().removeIf(type -> dice.oneIn(3));

    List<String> clauses = new ArrayList<>();
    if (!imports.isEmpty()) {
      clauses.add(form("imports", each(imports, part -> spelling(path, part.path()))));
    }
    if (!isMain || dice.oneIn(5)) {
      String exports =
          form("exports", each(exported, Name::text), List.copyOf(exportedTypes.values()));
      clauses.add(dice.between(0, clauses.size()), exports);
    }
    if (dice.percent(35)) {
      clauses.add(dice.between(0, clauses.size()), "(untyped)");
    }
    // Each module has its own helpers, so that several have the same private names.
    String text =
        form("module", path.replace(FOLDER, ""), clauses, draft.takeHelpers(), forms.forms());
    texts.put(path, Sexp.read(text, Layout::of));
    parts.add(new Part(path, imports, exported, exportedTypes));
  }

  /** A name that two imports export may not be used, even if it stands for one thing. */
  private static <T> List<T> unambiguous(
      List<Part> imports, Function<Part, Collection<T>> exports) {
    List<T> all = imports.stream().flatMap(part -> exports.apply(part).stream()).toList();
    return all.stream().filter(each -> Collections.frequency(all, each) == 1).toList();
  }

  /** The way from one module to another, and not always the shortest. */
  private String spelling(String from, String to) {
    boolean areNeighbours = from.startsWith(FOLDER) == to.startsWith(FOLDER);
    if (areNeighbours && !dice.oneIn(4)) {
      return to.replace(FOLDER, "");
    }
    return (from.startsWith(FOLDER) ? "../" : dice.oneIn(4) ? "./" : "") + to;
  }

  private List<Part> someOf(List<Part> choices, int percent) {
    List<Part> chosen = new ArrayList<>();
    for (Part part : choices) {
      if (dice.percent(percent)) {
        chosen.add(dice.between(0, chosen.size()), part);
      }
    }
    return chosen;
  }
}
