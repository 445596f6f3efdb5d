package gtlc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.driver.Session;
import gtlc.runtime.launch.Interruption;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines from a terminal, with editing, history and completion. */
final class EditedLines implements Lines {

  private final Terminal terminal;
  private final Session session;
  private final LineReader entries;

  /** What a program reads is not completed, continued or remembered. */
  private final LineReader inputs;

  EditedLines(Terminal terminal, Session session, @Nullable Path history, Runnable onInterrupt) {
    this.terminal = terminal;
    this.session = session;
    this.inputs =
        reader()
            .parser(new EntryParser(/* continues= */ false))
            .variable(LineReader.DISABLE_HISTORY, true)
            .build();
    this.entries =
        reader()
            .parser(new EntryParser(/* continues= */ true))
            .completer(this::complete)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "....> ")
            .build();
    if (history != null) {
      entries.setVariable(LineReader.HISTORY_FILE, history);
    }
    Stream.of(entries, inputs).forEach(EditedLines::freeBackslash);
    terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
  }

  /** Null unless standard input and standard output are a terminal. */
  static @Nullable EditedLines open(Session session, Runnable onInterrupt) {
    try {
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .graphemeCluster(false)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .encoding(UTF_8)
              .build();
      return new EditedLines(terminal, session, historyFile(System.getenv()), onInterrupt);
    } catch (IOException | IllegalStateException notATerminal) {
      return null;
    }
  }

  /** Null if there is no place to keep one. */
  private static @Nullable Path historyFile(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    try {
      Path directory =
          (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state)).resolve("gtlc");
      return Files.isWritable(Files.createDirectories(directory))
          ? directory.resolve("history")
          : null;
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  /** In this language {@code !} and {@code \} are ordinary characters. */
  private LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("gtlc")
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
  }

  /**
   * JLine 4.6 binds these four characters as a mouse event, and then drops the backslash of #\λ.
   */
  private static void freeBackslash(LineReader reader) {
    // The longest goes first, since JLine forgets only one level of prefixes at a time.
    reader.getKeyMaps().values().forEach(keys -> keys.unbind("\\E[<", "\\E[", "\\E"));
  }

  private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String before = line.line().substring(0, line.cursor() - line.wordCursor());
    for (String word : Completions.of(before, line.word(), session)) {
      candidates.add(
          new Candidate(word, word, null, null, null, null, /* complete= */ !word.endsWith("/")));
    }
  }

  @Override
  public @Nullable String entry() {
    return read(entries, "gtlc> ");
  }

  @Override
  public @Nullable String programInput() {
    return read(inputs, "input> ");
  }

  private static @Nullable String read(LineReader reader, String prompt) {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException controlC) {
      throw Interruption.create();
    } catch (EndOfFileException | IOError controlDOrHangUp) {
      return null;
    }
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException gone) {
      // There is no terminal left to restore.
    }
  }
}
