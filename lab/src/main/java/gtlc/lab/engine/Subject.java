package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A program to test, with the standard input that it gets and the strategy that it runs under. It
 * is plain data, to be sent to a worker.
 *
 * @param texts the main file first
 * @param links as {@link Bundle#links} gives them
 * @param casts the name of the strategy
 */
public record Subject(
    List<FileText> texts, Map<String, Integer> links, String base64Input, String casts) {
  /** Why a run that {@link #lackedInput} tests nothing. */
  public static final String NO_INPUT =
      "nothing was tested, because the program reads and has no input:"
          + " give it --input FILE, `;; in:` lines, or a NAME.in beside it";

  /** One file of the program. */
  public record FileText(String name, String text) {}

  /** Under the strategy that the main file's {@code ;; casts:} line names, or else the default. */
  public static Subject of(Bundle files, byte[] input) {
    Strategy strategy =
        comments(files.main(), "casts").stream()
            .flatMap(name -> Strategy.named(name.strip()).stream())
            .findFirst()
            .orElse(Strategy.MERGED);
    String encoded = Base64.getEncoder().encodeToString(input);
    return new Subject(List.of(), Map.of(), encoded, strategy.toString()).with(files);
  }

  /** With the input that the main file's {@code ;; in:} lines give, if any. */
  public static Subject of(Bundle files) {
    String input =
        comments(files.main(), "in").stream()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    return of(files, input.getBytes(UTF_8));
  }

  public static Subject of(Source source) {
    return of(Bundle.of(List.of(source)));
  }

  /** The rest of each line that starts with {@code ;; KEY:}. */
  public static List<String> comments(Source file, String key) {
    return Pattern.compile("^(?:;;|--) " + key + ": ?(.*)$", Pattern.MULTILINE)
        .matcher(file.text())
        .results()
        .map(line -> line.group(1))
        .toList();
  }

  /** The name of the main file. */
  public String name() {
    return texts.get(0).name();
  }

  /** The characters in all the files. */
  public int length() {
    return texts.stream().mapToInt(file -> file.text().length()).sum();
  }

  public Bundle files() {
    return new Bundle(
        texts.stream().map(file -> Source.of(file.name(), file.text())).toList(), links);
  }

  public byte[] input() {
    return Base64.getDecoder().decode(base64Input);
  }

  public Strategy strategy() {
    return Strategy.named(casts).orElseThrow();
  }

  /** Words for a message, after a space. The default strategy goes without saying. */
  public String underStrategy() {
    return strategy() == Strategy.MERGED ? "" : " under " + casts;
  }

  /** Whether the run failed only because it read, and there was nothing to read. */
  public boolean lackedInput(Run run) {
    return base64Input.isEmpty()
        && run.ending() == Run.Ending.RUNTIME_ERROR
        && run.cause().contains("the end of the input");
  }

  /** Another program, with the same input and strategy. */
  public Subject with(Bundle files) {
    List<FileText> others =
        files.files().stream().map(file -> new FileText(file.name(), file.text())).toList();
    return new Subject(others, files.links(), base64Input, casts);
  }

  public Subject under(Strategy strategy) {
    return new Subject(texts, links, base64Input, strategy.toString());
  }

  /** The program under each of the strategies, or as it is if there are none. */
  public List<Subject> underEach(List<Strategy> strategies) {
    return strategies.isEmpty() ? List.of(this) : strategies.stream().map(this::under).toList();
  }
}
