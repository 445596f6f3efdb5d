package gtlc.cli.repl;

import gtlc.driver.Session;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The REPL's own commands. An entry is one if it starts with a colon. */
enum Directive {
  TYPE("EXPR", "Show the type of an expression, and do not run it"),
  CAST("EXPR", "Show it in the cast calculus"),
  STEP("EXPR", "Reduce it step by step, on a copy of the session"),
  LOAD("FILE", "Run a program, and keep its definitions"),
  CASTS("[NAME]", "Show or choose how types are enforced"),
  HELP("", "Show this list"),
  QUIT("", "Leave, as Ctrl-D does");

  private final String operand;
  private final String description;

  Directive(String operand, String description) {
    this.operand = operand;
    this.description = description;
  }

  static String firstWord(String entry) {
    return entry.strip().split("[\\s(\\[{]", 2)[0];
  }

  /**
   * The first in the list that starts with the entry's first word, as in {@code :t} or {@code :q}.
   */
  static @Nullable Directive heading(String entry) {
    String word = firstWord(entry);
    return word.length() < 2
        ? null
        : Stream.of(values())
            .filter(each -> each.toString().startsWith(word))
            .findFirst()
            .orElse(null);
  }

  /** As {@link Session#openBrackets}, but those in the name of a file do not count. */
  static OptionalInt openBrackets(String entry) {
    return heading(entry) == LOAD ? OptionalInt.of(0) : Session.openBrackets(entry);
  }

  static String help() {
    StringBuilder out =
        new StringBuilder(
            "Enter definitions and expressions. An entry goes on until its brackets close.\n\n");
    for (Directive each : values()) {
      out.append(String.format(Locale.ROOT, "  %-14s %s\n", each.usage(), each.description));
    }
    return out + "\nTab completes a name, ↑ and Ctrl-R recall entries, and Ctrl-C ends one.\n";
  }

  boolean needsOperand() {
    return !operand.isEmpty() && !operand.startsWith("[");
  }

  String usage() {
    return (this + " " + operand).strip();
  }

  @Override
  public String toString() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }
}
