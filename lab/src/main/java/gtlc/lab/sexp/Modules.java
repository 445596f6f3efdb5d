package gtlc.lab.sexp;

import gtlc.driver.Driver;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes a program's modules away. */
public final class Modules {
  private static final Set<String> CLAUSES = Set.of("imports", "exports", "untyped");

  private Modules() {}

  public static boolean isModule(Source file) {
    return Sexp.read(file.text(), Modules::isModule);
  }

  private static boolean isModule(List<Sexp> file) {
    return file.size() == 1 && file.get(0).head().equals("module");
  }

  /**
   * One file with the forms of all, in the order in which they run, and only once a definition that
   * several share. It may mean something else, where two modules have the same name for different
   * things or one is untyped.
   */
  public static Bundle joined(Bundle program) {
    String text = Driver.typeCheck(program).orElseThrow().walk(Modules::join);
    return Bundle.of(List.of(Source.of(program.main().name(), text)));
  }

  private static String join(Program program) {
    List<Sexp> forms = new ArrayList<>();
    Set<Sexp> earlier = new HashSet<>();
    for (Source file : program.runOrder()) {
      List<Sexp> own = Sexp.read(file.text(), Modules::formsOf);
      own.stream()
          .filter(form -> !(form.head().equals("define") && earlier.contains(form)))
          .forEach(forms::add);
      earlier.addAll(own);
    }
    return Layout.of(forms);
  }

  private static List<Sexp> formsOf(List<Sexp> file) {
    return isModule(file)
        ? file.get(0).items().stream()
            .skip(2)
            .dropWhile(form -> CLAUSES.contains(form.head()))
            .toList()
        : file;
  }
}
