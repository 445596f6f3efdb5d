package gtlc.lab.bench;

import gtlc.driver.TypedTree;
import gtlc.lab.grift.GriftText;
import gtlc.lab.grift.Untranslatable;
import gtlc.lab.results.BenchFailure;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject.Failure;
import gtlc.lab.results.Subject.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Grift's compiler, which is given a translation of each configuration.
 *
 * @param command all but {@code -o OUT FILE}
 */
record Grift(List<String> command) {
  static final String EXTENSION = ".grift";

  /** The user's command, or else the one on the PATH if peers are wanted. */
  static @Nullable Grift find(Settings settings, Tools tools) {
    if (settings.grift().isEmpty()) {
      return settings.peers()
          ? tools.find("grift").map(at -> new Grift(List.of(at))).orElse(null)
          : null;
    }
    List<String> command = new ArrayList<>(settings.grift());
    String name = command.get(0);
    command.set(
        0,
        tools
            .resolve(name)
            .orElseThrow(
                () -> new BenchFailure("cannot use --grift: there is no command " + name)));
    return new Grift(command);
  }

  Built build(TypedTree configuration, String stem, Processes processes) throws IOException {
    Path source = processes.file(stem + EXTENSION);
    try {
      Files.writeString(source, GriftText.of(configuration));
    } catch (Untranslatable refusal) {
      return Built.not(Reason.SKIPPED, String.valueOf(refusal.getMessage()));
    }
    Path executable = processes.file(stem);
    List<String> compile = new ArrayList<>(command);
    compile.addAll(List.of("-o", executable.toString(), source.toString()));
    Failure failure = processes.runForUser(compile).failure();
    if (failure != null) {
      String detail = failure.detail().replace(source.toString(), "its file");
      return Built.not(failure.reason(), "in its compiler, " + detail);
    }
    return Files.isExecutable(executable)
        ? new Built(List.of(executable.toString()), null)
        : Built.not(Reason.FAILED, "its compiler wrote no executable at the path after -o");
  }
}
