package gtlc.lab.report;

import gtlc.runtime.outcome.Text;
import java.util.Locale;
import java.util.stream.Collectors;

/** Keeps file names, messages and source mere text in each format. */
final class Escape {
  private static final int LATIN_1 = 0x100;

  private Escape() {}

  /** For content and quoted attributes. Line breaks and tabs stay. */
  static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\r\n\t]]", "\uFFFD");
  }

  static String markdown(String text) {
    return Text.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  /** For pdfLaTeX with no package, which has few characters beyond ASCII. */
  static String latex(String text) {
    return Text.printable(text).codePoints().mapToObj(Escape::latex).collect(Collectors.joining());
  }

  private static String latex(int codePoint) {
    String character = Character.toString(codePoint);
    return switch (codePoint) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + character;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<', '>', '|' -> "$" + character + "$";
      // At the start of a row these would be read as part of the line break before it.
      case '[', '*' -> "{" + character + "}";
      case '≤' -> "$\\le$";
      case '×' -> "$\\times$";
      case '†' -> "$\\dagger$";
      case 'λ' -> "$\\lambda$";
      default -> codePoint < LATIN_1 ? character : String.format(Locale.ROOT, "U+%04X", codePoint);
    };
  }

  /** Always quoted. A spreadsheet runs a cell that starts like a formula, unless it has a '. */
  static String csv(String text) {
    String safe = Text.printable(text);
    return (safe.matches("(?s)\\s*[=+\\-@].*") ? "\"'" : "\"") + safe.replace("\"", "\"\"") + "\"";
  }
}
