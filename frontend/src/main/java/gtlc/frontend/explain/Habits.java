package gtlc.frontend.explain;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Printable;
import gtlc.frontend.tree.Primitive;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What people bring along from other languages and word processors, and what to write instead. */
public final class Habits {
  public static final String BRACKET_FORMALS =
      "a typed parameter needs brackets of its own: [x : Int]";

  /** Forms of this language and its relatives whose parts are not all expressions. */
  private static final List<String> BINDING_FORMS =
      List.of("define", "define-type", "lambda", "letrec", "let", "cond", "switch", "repeat");

  private static final List<String> FOREIGN_FORMS =
      List.of(
          "case", "match", "do", "for", "quote", "struct", "require", "import", "imports",
          "exports");

  private Habits() {}

  /** Whether the unbound name at the head of this group was probably meant as a keyword. */
  public static boolean mayBeKeyword(Datum.Group form) {
    String name = form.get(0).text();
    if (FOREIGN_FORMS.contains(name)) {
      return true;
    }
    // Many a short function name is close to `let` or `cond`, so there the brackets must agree.
    boolean hasClauses =
        form.size() > 1
            && Stream.of("[", "([", "((")
                .anyMatch(start -> form.source().text().startsWith(start, form.get(1).start()));
    return (name.length() > 4 || hasClauses) && Spelling.closest(name, BINDING_FORMS) != null;
  }

  /** The error for an unbound name that was not meant as a variable at all. */
  static @Nullable Diagnostic inExpression(Datum name) {
    String text = name.text();
    if (text.matches("(#i)?[+-]?\\d*+,\\d++([eE][+-]?\\d++)?")) {
      return badLiteral(name, "has a decimal comma")
          .withHint("write a point: " + Printable.quote(text.replace(',', '.')));
    } else if (text.matches("[−–—].*+")) {
      return badLiteral(name, "has a typographic dash for a minus sign")
          .withHint("write " + Printable.quote("-" + text.substring(1)));
    }
    return curlyQuotes(name);
  }

  public static @Nullable Diagnostic curlyQuotes(Datum name) {
    return name.is(Datum.Kind.NAME) && name.text().chars().anyMatch(c -> "“”„‘’«»".indexOf(c) >= 0)
        ? badLiteral(name, "has curly quotes")
            .withHint("a label is written between straight quotes, as in (ann e T \"label\")")
        : null;
  }

  private static Diagnostic badLiteral(Datum name, String fault) {
    return Code.BAD_LITERAL.at(name.span(), name.quoted() + " " + fault);
  }

  static @Nullable String variableHint(String name) {
    return switch (name) {
      case "true", "True", "#T" -> "write `#t`";
      case "false", "False", "#F" -> "write `#f`";
      case "/", "div" -> "divide an Int with `%/` and a Float with `fl/`";
      case "%", "mod", "modulo", "remainder" -> "the remainder is `%%`, or `flmodulo` for a Float";
      case "==", "eq?", "eqv?", "equal?" -> "compare an Int with `=` and a Float with `fl=`";
      case "!=", "/=", "<>" -> "write (not (= a b))";
      case "&&" -> "write `and`";
      case "||" -> "write `or`";
      case "set!" -> "variables do not change; keep the value in a `box` and use `box-set!`";
      case "imports", "exports", "untyped" ->
          "this clause belongs at the start of a module: (module name ("
              + name
              + (name.equals("untyped") ? "" : " ...")
              + ") form ...)";
      case "require", "import" -> "write (module name (imports other) form ...)";
      case "provide", "export" -> "write (module name (exports x ...) form ...)";
      case "number?", "integer?" -> "the tests for numbers are `int?` and `float?`";
      case "boolean?" -> "write `bool?`";
      case "procedure?" -> "write `function?`";
      case "pair?", "null?" ->
          "data is built from tuples and (), which `tuple?` and `unit?` test for";
      case "case", "match" -> "choose with `switch` or `cond`";
      case "do", "for", "while" -> "loop with `repeat`, or with a recursive function";
      case "cons", "list" -> "build data with `tuple`";
      case "car", "cdr" -> "take a field with `tuple-proj`";
      case "make-vector" -> "write (vector length content)";
      case "display", "print", "write" -> "use `print-int`, `print-float` or `display-char`";
      case "newline" -> "write (display-char #\\newline)";
      case "else" -> "`else` heads the last arm of a `cond` or a `switch`";
      case "Dyn", "Int", "Float", "Bool", "Char", "Unit" ->
          "that is a type; to cast to it, write (ann e " + name + ")";
      default -> {
        if (name.startsWith("'")) {
          yield "there is no quotation; a character is written as in #\\a";
        } else if (name.endsWith(",")) {
          yield "separate with spaces alone: a comma is part of the name";
        }
        yield name.contains(":")
            ? "the `:` of an annotation needs a space on each side: "
                + Printable.quote(name.replaceFirst(":+", " : ").strip())
            : null;
      }
    };
  }

  static @Nullable String typeHint(String name) {
    return switch (name) {
      case "Integer", "Nat", "Long", "Number" -> "did you mean `Int`?";
      case "Double", "double", "Real", "Flonum" -> "did you mean `Float`?";
      case "Boolean", "boolean" -> "did you mean `Bool`?";
      case "Void", "void" -> "did you mean `Unit`?";
      case "Any", "any", "Dynamic", "?", "*" -> "did you mean `Dyn`?";
      case "Box", "Boxof" -> "did you mean `Ref`?";
      case "Vector", "Vectorof", "Array" -> "did you mean `Vect`?";
      case "Pair" -> "did you mean `Tuple`?";
      case "String" -> "there are no strings; use (Vect Char)";
      default ->
          name.contains("->")
              ? "a function type has brackets and spaces: "
                  + Objects.requireNonNullElse(Respelling.type(name), "(A -> B)")
              : null;
    };
  }

  public static @Nullable String arityHint(Primitive primitive, int given) {
    if (given == 1 && primitive == Primitive.SUBTRACT) {
      return "to negate, write (- 0 n)";
    } else if (given == 1 && primitive == Primitive.FL_SUBTRACT) {
      return "to negate, use `flnegate`";
    } else if (given == 1 && primitive == Primitive.PRINT_FLOAT) {
      return "the second argument is the number of digits after the point";
    }
    String name = primitive.spelling();
    return given > 2
            && primitive.parameters().equals(List.of(primitive.result(), primitive.result()))
        ? "nest the calls, as in (" + name + " (" + name + " a b) c)"
        : null;
  }
}
