package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A program to test, and the standard input that it gets. It is plain data, to be sent to a worker.
 *
 * @param texts the main file first
 * @param links as {@link Bundle#links} gives them
 */
public record Subject(List<FileText> texts, Map<String, Integer> links, String base64Input) {
  private static final Pattern INPUT_LINE =
      Pattern.compile("^(?:;;|--) in: ?(.*)$", Pattern.MULTILINE);

  /** One file of the program. */
  public record FileText(String name, String text) {}

  public static Subject of(Bundle files, byte[] input) {
    return new Subject(List.of(), Map.of(), Base64.getEncoder().encodeToString(input)).with(files);
  }

  /** With the input that the main file's {@code ;; in:} lines give, if any. */
  public static Subject of(Bundle files) {
    String input =
        INPUT_LINE
            .matcher(files.main().text())
            .results()
            .map(line -> line.group(1) + "\n")
            .collect(Collectors.joining());
    return of(files, input.getBytes(UTF_8));
  }

  public static Subject of(Source source) {
    return of(Bundle.of(List.of(source)));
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

  /** Another program, with the same input. */
  public Subject with(Bundle files) {
    List<FileText> others =
        files.files().stream().map(file -> new FileText(file.name(), file.text())).toList();
    return new Subject(others, files.links(), base64Input);
  }
}
