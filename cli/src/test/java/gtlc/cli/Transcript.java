package gtlc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.repl.Lines;
import gtlc.cli.repl.Repl;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs the shell sessions of a Markdown page, and gives the page with what they print today.
 *
 * <p>A code block after "`NAME`:" is saved as that file, and so is the text after {@code $ cat
 * NAME}. The other commands are {@code gtlc}, perhaps after {@code echo TEXT |}, and {@code echo
 * $?}.
 */
final class Transcript {
  private static final Pattern BLOCK =
      Pattern.compile("(?:`([\\w./-]+)`:\n\n)?```(\\w*)\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COMMAND = Pattern.compile("(?:echo (.*) \\| )?gtlc (.*)");
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern FILE = Pattern.compile("[\\w/-]+\\.(gtlc|cast)");

  private final String directory;
  private int status;

  Transcript(Path directory) {
    this.directory = directory + File.separator;
  }

  String replay(String page) {
    return BLOCK.matcher(page).replaceAll(block -> Matcher.quoteReplacement(block(block)));
  }

  private String block(MatchResult block) {
    String text = block.group(3);
    if (!block.group(2).equals("console")) {
      if (block.group(1) != null && FILE.matcher(block.group(1)).matches()) {
        save(block.group(1), text);
      }
      return block.group();
    }
    StringBuilder out =
        new StringBuilder(block.group().substring(0, block.start(3) - block.start()));
    for (String exchange : text.split("(?m)^(?=\\$ )", -1)) {
      String command = exchange.substring(2, exchange.indexOf('\n'));
      out.append("$ " + command + "\n")
          .append(answer(command, exchange.substring(command.length() + 3)));
    }
    return out + "```";
  }

  private String answer(String command, String shown) {
    if (command.startsWith("cat ")) {
      save(command.substring("cat ".length()), shown);
      return shown;
    } else if (command.equals("echo $?")) {
      return status + "\n";
    } else if (command.equals("gtlc repl")) {
      return repl(shown);
    }
    Matcher parts = COMMAND.matcher(command);
    assertTrue(parts.matches(), command);
    String input = parts.group(1) == null ? "" : String.join(" ", arguments(parts.group(1))) + "\n";
    List<String> arguments = new ArrayList<>(arguments(parts.group(2)));
    String answer = gtlc(arguments, input);
    if (arguments.get(0).equals("run")) {
      arguments.set(0, "interpret");
      assertEquals(answer, gtlc(arguments, input), "the interpreter's answer to " + command);
    }
    return answer;
  }

  private List<String> arguments(String line) {
    return ARGUMENT
        .matcher(line)
        .results()
        .map(word -> located(word.group(word.group(1) == null ? 0 : 1)))
        .toList();
  }

  private String located(String text) {
    return FILE.matcher(text)
        .replaceAll(file -> Matcher.quoteReplacement(directory + file.group()));
  }

  private String gtlc(List<String> arguments, String input) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    status = Main.run(terminal(input, screen), arguments.toArray(String[]::new));
    return screen.toString(UTF_8).replace(directory, "");
  }

  private static Terminal terminal(String input, OutputStream screen) {
    return new Terminal(
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        screen,
        new PrintStream(screen, true, UTF_8),
        false,
        false);
  }

  /** Types what follows each prompt. */
  private String repl(String shown) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Deque<String> typed =
        new ArrayDeque<>(
            shown.lines().filter(line -> line.matches("(gtlc|input|\\.{4})> .*")).toList());
    Lines keyboard =
        new Lines() {
          @Override
          public @Nullable String entry() {
            if (typed.isEmpty()) {
              return null;
            }
            StringBuilder entry = new StringBuilder(programInput());
            while (!typed.isEmpty() && typed.element().startsWith("....> ")) {
              entry.append('\n').append(programInput());
            }
            return located(entry.toString());
          }

          @Override
          public String programInput() {
            String line = typed.remove();
            screen.writeBytes((line + "\n").getBytes(UTF_8));
            return line.substring(line.indexOf(' ') + 1);
          }

          @Override
          public boolean isInteractive() {
            return true;
          }

          @Override
          public void close() {}
        };
    status = new Repl(terminal("", screen), new Session(Strategy.MERGED), keyboard).run();
    return screen.toString(UTF_8).replace(directory, "");
  }

  private void save(String name, String text) {
    try {
      Files.writeString(Path.of(directory, name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
