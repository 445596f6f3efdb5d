package gtlc.frontend.derive;

import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.TypeNames;
import gtlc.runtime.outcome.Text;
import java.util.stream.Collectors;

/** Lists the type of each definition of a program. */
public final class DefinitionTypes {
  /** Here the type is the answer, so it has far more room than in a message. */
  static final int LONGEST_TYPE = 4_000;

  private DefinitionTypes() {}

  /** File by file, in the order in which they run. */
  public static String of(Program program, TypeNames names) {
    StringBuilder out = new StringBuilder();
    Source file = null;
    boolean hasMark = false;
    for (Program.Form form : program.forms()) {
      for (Expr.Binding binding : form.bindings()) {
        Source source = binding.variable().span().source();
        if (program.runOrder().size() > 1 && !source.equals(file)) {
          out.append(file == null ? "; " : "\n; ")
              .append(Text.revealed(source.name()))
              .append('\n');
        }
        file = source;
        String line = line(binding.variable(), names);
        hasMark |= line.contains(TypeNames.UNWRITTEN);
        out.append(line);
      }
    }
    if (file == null) {
      return "; The program has no definitions. --derivation shows the types of its expressions.\n";
    }
    return hasMark
        ? out + "\n; " + TypeNames.UNWRITTEN + " is a Dyn that nobody wrote.\n"
        : out.toString();
  }

  /** A line for each definition in a form, or one with the type of its expression. */
  public static String of(Program.Form form, TypeNames names) {
    return form instanceof Program.Result result
        ? names.show(result.value().type(), LONGEST_TYPE) + "\n"
        : form.bindings().stream()
            .map(binding -> line(binding.variable(), names))
            .collect(Collectors.joining());
  }

  private static String line(Variable variable, TypeNames names) {
    return Text.revealed(variable.name())
        + " : "
        + names.show(variable.type(), LONGEST_TYPE)
        + "\n";
  }
}
