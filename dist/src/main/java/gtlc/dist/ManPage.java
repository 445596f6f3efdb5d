package gtlc.dist;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One man page for all commands, from picocli's model of them. Picocli's own generator writes
 * AsciiDoc, and turning that into roff would bring a Ruby interpreter into the build.
 */
final class ManPage {
  private static final String ENVIRONMENT =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The JDK to use, 17 or later. By default, java on the PATH.
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx8g.
      .TP
      .B NO_COLOR
      If not empty, turns colour off.
      .TP
      .B XDG_CACHE_HOME
      Holds the directory gtlc, with files that shorten start-up. By default, ~/.cache.
      .SH SEE ALSO
      The directories docs and examples of the installation.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of(CommandLine gtlc, String version, String date) {
    CommandSpec spec = gtlc.getCommandSpec();
    ManPage manual = new ManPage();
    manual.line(".TH GTLC 1 " + date + " \"gtlc " + version + "\"");
    manual.line(".nh\n.ad l\n.SH NAME");
    manual.text("gtlc - " + String.join(" ", spec.usageMessage().description()));
    manual.line(".SH SYNOPSIS");
    manual.text(synopsis(gtlc));
    manual.line(".SH DESCRIPTION");
    for (String line : spec.usageMessage().footer()) {
      manual.text(line);
    }
    spec.options().forEach(manual::argument);
    manual.line(".SH COMMANDS");
    gtlc.getSubcommands().values().forEach(manual::command);
    return manual.page + ENVIRONMENT;
  }

  private void command(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.usageMessage().hidden()) {
      return;
    }
    line(".SS " + escape(spec.qualifiedName()));
    text(synopsis(command));
    line(".PP");
    text(String.join(" ", spec.usageMessage().description()));
    spec.positionalParameters().forEach(this::argument);
    spec.options().stream().filter(option -> !option.inherited()).forEach(this::argument);
    if (spec.usageMessage().footer().length > 0) {
      line(".PP");
      text(String.join(" ", spec.usageMessage().footer()));
    }
    command.getSubcommands().values().forEach(this::command);
  }

  private static String synopsis(CommandLine command) {
    Help help = new Help(command.getCommandSpec(), Help.defaultColorScheme(Help.Ansi.OFF));
    return help.synopsis(0).replaceAll("\\s+", " ");
  }

  private void argument(ArgSpec argument) {
    if (argument.hidden()) {
      return;
    }
    String term = argument.arity().max() == 0 ? "" : "\\fI" + escape(argument.paramLabel());
    if (argument instanceof OptionSpec option) {
      term = "\\fB" + escape(String.join(", ", option.names())) + " " + term;
    }
    line(".TP\n" + term + "\\fR");
    text(String.join(" ", argument.description()));
  }

  private void text(String text) {
    // The empty glyph keeps a leading dot from being a request.
    line(text.isBlank() ? ".PP" : "\\&" + escape(text.strip()));
  }

  private void line(String line) {
    page.append(line).append('\n');
  }

  private static String escape(String text) {
    StringBuilder roff = new StringBuilder();
    text.codePoints().forEach(c -> roff.append(escape(c)));
    return roff.toString();
  }

  private static String escape(int c) {
    return switch (c) {
      case '\\' -> "\\e";
      case '-' -> "\\-";
      case '`' -> "\\(ga";
      case '\n' -> " ";
      default -> c < 0x80 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c);
    };
  }
}
