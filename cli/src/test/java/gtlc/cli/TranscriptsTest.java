package gtlc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each command of these pages prints just what the page shows. After a message has been reworded,
 * {@code -Dgtlc.rewrite=true} writes the pages anew, to be read as a diff.
 */
class TranscriptsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "../docs/tutorial.md",
        "../docs/messages.md",
        "../docs/types.md",
        "../docs/repl.md",
        "src/test/resources/transcripts/type-names.md",
        "src/test/resources/transcripts/blame-notes.md",
        "src/test/resources/transcripts/slips.md",
        "src/test/resources/transcripts/warnings.md",
        "src/test/resources/transcripts/every-error.md",
        "src/test/resources/transcripts/paper.md",
        "src/test/resources/transcripts/questions.md",
        "src/test/resources/transcripts/repl.md"
      })
  void showsWhatItsCommandsPrint(Path page, @TempDir Path directory) throws IOException {
    String written = Files.readString(page).replace("\r\n", "\n");
    assertTrue(written.contains("```console\n$ "));
    String today = new Transcript(directory.toRealPath()).replay(written);
    if (Boolean.getBoolean("gtlc.rewrite")) {
      Files.writeString(page, today);
    }
    assertEquals(written, today);
  }
}
