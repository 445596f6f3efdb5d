package gtlc.lab.foreign;

import gtlc.lab.engine.Subject;
import gtlc.lab.sexp.ProgramFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A line for the shell, which runs on each program in a folder of its own. Any thread may call it.
 */
public final class ShellCommand implements Implementation, AutoCloseable {
  private final CommandText text;
  private final Duration timeout;
  private final Path start;
  private final Path root;
  private final AtomicLong runs = new AtomicLong();
  private final Set<ProcessGroup> running = new HashSet<>();
  private final Thread onShutdown = new Thread(this::stop);
  private boolean stopped;

  /** Relative paths in the command are from the start folder. */
  public ShellCommand(String command, Duration timeout, Path start) throws IOException {
    this.text = new CommandText(command, start);
    this.timeout = timeout;
    this.start = start.toAbsolutePath();
    this.root = Files.createTempDirectory("gtlc-").toRealPath();
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Throws an {@link UncheckedIOException} if the host refuses a file or a process. */
  @Override
  public Execution run(Subject program, int mostOutput) {
    Path place = root.resolve(Long.toString(runs.incrementAndGet()));
    try {
      ProcessGroup group = start(program, place);
      Execution execution = group.await(timeout, mostOutput);
      synchronized (this) {
        awaitHaltIfStopped();
        running.remove(group);
      }
      return execution;
    } catch (IOException refused) {
      throw new UncheckedIOException(refused);
    } finally {
      delete(place);
    }
  }

  private synchronized ProcessGroup start(Subject program, Path place) throws IOException {
    awaitHaltIfStopped();
    Path folder = Files.createDirectories(place.resolve("run"));
    Path file = ProgramFiles.save(program.files(), folder.resolve(stem(program)));
    Map<String, String> variables =
        Map.of(
            "TMPDIR",
            Files.createDirectory(place.resolve("tmp")).toString(),
            "GTLC_CASTS",
            program.casts(),
            CommandText.START,
            start.toString());
    Path input = Files.write(place.resolve("input"), program.input());
    ProcessGroup group =
        new ProcessGroup(text.forFile(folder, file, program.strategy()), folder, input, variables);
    running.add(group);
    return group;
  }

  /** A lone file keeps its name, as far as that is plain. */
  private static String stem(Subject program) {
    return program.texts().size() > 1 ? "sources" : ProgramFiles.plainStem(program.name());
  }

  /** A run that a shutdown has cut short must not be taken for a failure, so it never returns. */
  private synchronized void awaitHaltIfStopped() {
    while (stopped) {
      try {
        wait();
      } catch (InterruptedException ignored) {
        // The JVM is about to halt.
      }
    }
  }

  private synchronized void stop() {
    stopped = true;
    running.forEach(ProcessGroup::end);
    delete(root);
  }

  /**
   * As much as can be deleted. It follows no link, and opens a folder that the command has locked.
   */
  private static void delete(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        try (Stream<Path> entries = Files.list(path)) {
          entries.forEach(ShellCommand::delete);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException | UncheckedIOException busy) {
      // Closing tries once more.
    }
  }

  /** No run may still be going on. */
  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has nothing left to do.
    }
  }
}
