package gtlc.frontend.check;

import static gtlc.frontend.type.Type.Dyn.DYN;

import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.OtherModules.Import;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.ModuleText;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one module gives to those that import it. */
final class Exports {
  private final Source file;
  private final String title;
  private final Map<String, Meaning> values = new LinkedHashMap<>();
  private final Map<String, Type> types = new LinkedHashMap<>();

  /** Takes the names as they stand at the end of the module. It may add to the program's forms. */
  Exports(ModuleText module, String title, Checker checker, List<Program.Form> forms) {
    this.file = module.source();
    this.title = title;
    for (Datum name : module.exports()) {
      try {
        add(name, checker, forms);
      } catch (Rejection unusable) {
        checker.report(unusable.diagnostic());
        // See Note [Errors have type Dyn].
        values.put(name.text(), new Meaning.Bound(new Variable(name.text(), DYN, name.span())));
        types.put(name.text(), DYN);
      }
    }
  }

  private void add(Datum name, Checker checker, List<Program.Form> forms) {
    Type type = checker.types().defined(name);
    Meaning value = checker.meaning(name);
    if (type != null) {
      types.put(name.text(), checker.isUntyped() ? DYN : type);
    }
    if (value instanceof Meaning.Ambiguous ambiguous) {
      throw ambiguous.at(name);
    } else if (value != null && !(value instanceof Meaning.Form)) {
      values.put(name.text(), checker.isUntyped() ? loosened(name, value, checker, forms) : value);
      if (values.get(name.text()) instanceof Meaning.Bound bound) {
        checker.boundaries().export(bound.variable(), file);
      }
    } else if (type == null) {
      throw new Rejection(checker.unbound().export(name, checker.scope(), checker.types().scope()));
    }
  }

  /** An untyped module hands on a typed import at the types that its own definitions have. */
  private static Meaning loosened(
      Datum name, Meaning meaning, Checker checker, List<Program.Form> forms) {
    Expr value = checker.name(name, meaning);
    Type type =
        value.type().unfold() instanceof Type.Function function
            ? Type.function(Collections.nCopies(function.parameters().size(), DYN), DYN)
            : DYN;
    if (checker.relations().same(value.type(), type)) {
      return meaning;
    }
    Variable loose = new Variable(name.text(), type, name.span());
    forms.add(new Program.Define(new Expr.Binding(loose, checker.loosen(value, type))));
    return new Meaning.Bound(loose);
  }

  /** Brings the exports of each import into scope. A name that two have is an error to use. */
  static void bindAll(Map<Exports, Datum> imports, Checker checker) {
    Map<String, Import> values = new HashMap<>();
    Map<String, Import> types = new HashMap<>();
    Set<Source> files = new HashSet<>();
    for (Map.Entry<Exports, Datum> each : imports.entrySet()) {
      Exports module = each.getKey();
      Import here = new Import(each.getValue(), module.title);
      files.add(module.file);
      module.values.forEach(
          (name, meaning) -> {
            Import first = values.putIfAbsent(name, here);
            checker
                .scope()
                .bind(name, first == null ? meaning : new Meaning.Ambiguous(first, here));
          });
      module.types.forEach(
          (name, type) -> {
            Import first = types.putIfAbsent(name, here);
            if (first == null) {
              checker.types().bind(name, type);
            } else {
              checker.types().bind(name, new Meaning.Ambiguous(first, here));
            }
          });
    }
    checker.unbound().others().enter(files);
  }
}
