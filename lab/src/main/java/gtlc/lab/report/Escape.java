package gtlc.lab.report;

import gtlc.runtime.outcome.Text;

/** Keeps file names, messages and source mere text in each format. */
final class Escape {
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

  /** Always quoted. A spreadsheet runs a cell that starts like a formula, unless it has a '. */
  static String csv(String text) {
    String safe = Text.printable(text);
    return (safe.matches("(?s)\\s*[=+\\-@].*") ? "\"'" : "\"") + safe.replace("\"", "\"\"") + "\"";
  }
}
