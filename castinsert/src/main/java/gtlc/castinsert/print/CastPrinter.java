package gtlc.castinsert.print;

import gtlc.castinsert.read.CastReader;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the text form that {@link CastReader} reads. */
public final class CastPrinter {
  private CastPrinter() {}

  /** The whole program, ending in a newline. It reads back as one that behaves the same. */
  public static String print(CastProgram program) {
    String file = program.source().name();
    TypeNotation types = new TypeNotation();
    TermNotation notation = new TermNotation(types, file, program.strategy());
    StringBuilder statements = new StringBuilder();
    boolean wasLong = true;
    for (Term.Statement statement : program.statements()) {
      Doc doc = notation.statement(statement);
      boolean isLong = doc.width() > Doc.PAGE_WIDTH;
      statements.append(wasLong || isLong ? "\n" : "");
      appendLines(List.of(doc), statements);
      wasLong = isLong;
    }
    StringBuilder out = new StringBuilder("source " + Spelling.string(file) + "\n");
    out.append(program.strategy() == Strategy.MERGED ? "" : "#casts " + program.strategy() + "\n");
    out.append(types.definitions().isEmpty() ? "" : "\n");
    appendLines(types.definitions(), out);
    return out.append(statements).toString();
  }

  /**
   * One term as the paper writes it, without labels, positions or a final newline. It may have free
   * variables. The definitions of any named types come first, on lines of their own.
   */
  public static String print(Term term) {
    TypeNotation types = new TypeNotation();
    TermNotation notation = new TermNotation(types, Set.of(), null);
    Doc doc = notation.openTerm(term);
    StringBuilder out = new StringBuilder();
    appendLines(types.definitions(), out);
    doc.layOut(out);
    return out.toString();
  }

  /**
   * A type for a message: in the paper's notation, or if long or recursive as Types.show has it.
   */
  public static String print(Type type) {
    TypeNotation types = new TypeNotation();
    String text = types.of(type);
    return types.definitions().isEmpty() ? text : Types.show(type);
  }

  /**
   * A term for people to read, with its types as {@link #sketch(Type)} has them.
   *
   * @param placeholders variables that stand for something else, and so print unquoted
   * @param highlighted the subterm to put in ⟦ ⟧, which is found by identity
   */
  public static String sketch(Term term, Set<Variable> placeholders, @Nullable Term highlighted) {
    StringBuilder out = new StringBuilder();
    new TermNotation(TypeNotation.sketching(), placeholders, highlighted)
        .openTerm(term)
        .layOut(out);
    return out.toString();
  }

  /** A type on one line: a named one by its name, and a large one with parts left out. */
  public static String sketch(Type type) {
    return TypeNotation.sketching().of(type);
  }

  private static void appendLines(List<Doc> docs, StringBuilder out) {
    for (Doc doc : docs) {
      doc.layOut(out);
      out.append('\n');
    }
  }
}
