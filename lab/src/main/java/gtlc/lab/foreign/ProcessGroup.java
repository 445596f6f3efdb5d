package gtlc.lab.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.driver.Executable;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A shell command and all that it starts. A child whose parent has ended is no descendant of gtlc
 * any more, so they are kept together by a process group, and by the folder that they work in.
 */
final class ProcessGroup {
  /**
   * A watcher in the group waits for the end of a pipe from gtlc, and then kills the group. However
   * gtlc ends, the system closes that pipe. It leaves the folder, so as not to be taken for a
   * stray.
   */
  private static final String SCRIPT =
      """
      exec 3<&0 <"$2"
      (cd /; (read -r line <&3; kill -s KILL -- -$$) >/dev/null 2>&1 & )
      exec /bin/sh -c "$1" 3<&-
      """;

  private static final List<String> AS_LEADER = leaderCommand();
  private static final int MOST_ERRORS = 16 << 20;
  private static final long DRAIN_MILLIS = 1_000;

  private final Process leader;
  private final Path folder;
  private volatile boolean flooded;

  ProcessGroup(String command, Path folder, Path input, Map<String, String> variables)
      throws IOException {
    List<String> words = new ArrayList<>(AS_LEADER);
    words.addAll(List.of(Executable.SHELL, "-c", SCRIPT, "sh", command, input.toString()));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(variables);
    this.folder = folder;
    this.leader = builder.start();
  }

  /** Java cannot make a process group. Linux has setsid for that, and macOS has Perl. */
  private static List<String> leaderCommand() {
    return Stream.of(
            List.of("/usr/bin/setsid"),
            List.of("/bin/setsid"),
            List.of("/usr/bin/perl", "-e", "setpgrp; exec @ARGV"))
        .filter(command -> Files.isExecutable(Path.of(command.get(0))))
        .findFirst()
        .orElse(List.of());
  }

  /** Waits for the command, and then ends whatever is left of it. */
  Execution await(Duration timeout, int mostOutput) {
    Capture output = new Capture(leader.getInputStream(), mostOutput);
    Capture errors = new Capture(leader.getErrorStream(), MOST_ERRORS);
    output.start();
    errors.start();
    try {
      boolean exited = leader.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS);
      end();
      output.join(DRAIN_MILLIS);
      errors.join(DRAIN_MILLIS);
      Execution.End how =
          flooded
              ? Execution.End.FLOODED
              : exited ? Execution.End.EXITED : Execution.End.OUT_OF_TIME;
      return new Execution(how, leader.waitFor(), output.text(), errors.text());
    } catch (InterruptedException interruption) {
      end();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  void end() {
    // By its handle, since Process would close the streams with what is still in them.
    List<ProcessHandle> all = new ArrayList<>(List.of(leader.toHandle()));
    if (leader.isAlive()) {
      all.addAll(leader.descendants().toList());
    }
    all.addAll(strays());
    all.forEach(ProcessHandle::destroyForcibly);
    try {
      leader.getOutputStream().close();
    } catch (IOException closed) {
      // The watcher has seen the end of the pipe either way.
    }
  }

  /** Where Linux shows them, the later processes that work in the folder, in whatever group. */
  private List<ProcessHandle> strays() {
    return Stream.ofNullable(new File("/proc").list())
        .flatMap(Arrays::stream)
        .filter(name -> Character.isDigit(name.charAt(0)))
        .map(Long::parseLong)
        .filter(id -> id > leader.pid() && worksInFolder(id))
        .flatMap(id -> ProcessHandle.of(id).stream())
        .toList();
  }

  private boolean worksInFolder(long id) {
    try {
      return Files.readSymbolicLink(Path.of("/proc", Long.toString(id), "cwd")).startsWith(folder);
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  /** Reads a stream to its end, or ends the group when it has given too much. */
  private final class Capture extends Thread {
    private final InputStream stream;
    private final int limit;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Capture(InputStream stream, int limit) {
      this.stream = stream;
      this.limit = limit;
      setDaemon(true);
    }

    @Override
    public void run() {
      byte[] buffer = new byte[1 << 13];
      try (stream) {
        for (int count; bytes.size() <= limit && (count = stream.read(buffer)) >= 0; ) {
          bytes.write(buffer, 0, count);
        }
        if (bytes.size() > limit) {
          flooded = true;
          end();
        }
      } catch (IOException ended) {
        // All that could be read has been kept.
      }
    }

    String text() {
      return bytes.toString(UTF_8);
    }
  }
}
