package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import gtlc.driver.Driver;
import gtlc.lab.process.Helper;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The process behind a {@link Worker}: reads a job on each line, and answers with a trial on one.
 * Java cannot stop a thread, so after a hang the process answers and then ends.
 */
final class WorkerMain {
  private static final Duration TICK = Duration.ofMillis(50);

  private final Gson gson = new Gson();
  private final OutputStream answers = new FileOutputStream(FileDescriptor.out);

  /** The job that is still to be answered. */
  private @Nullable Engines current;

  private WorkerMain() {}

  public static void main(String[] arguments) {
    WorkerMain worker = new WorkerMain();
    Thread watchdog = new Thread(worker::watch, "watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
    Driver.batch(worker::serve);
    System.exit(0);
  }

  private void serve() {
    BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try {
      send("");
      for (String line = jobs.readLine(); line != null; line = jobs.readLine()) {
        Engines engines = new Engines(gson.fromJson(line, Job.class));
        synchronized (this) {
          current = engines;
        }
        Trial trial = engines.run();
        synchronized (this) {
          current = null;
          send(gson.toJson(trial));
        }
      }

    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Goes by processor time, so that a busy machine cannot make a run look endless. */
  private void watch() {
    Engines watched = null;
    int watchedPhase = 0;
    Duration since = Duration.ZERO;
    while (true) {
      LockSupport.parkNanos(TICK.toNanos());
      synchronized (this) {
        if (current == null) {
          continue;
        }
        Engines.Phase phase = current.phase();
        if (!current.equals(watched) || phase.number() != watchedPhase) {
          watched = current;
          watchedPhase = phase.number();
          since = processorTime();
        } else if (processorTime().minus(since).compareTo(phase.limit()) > 0) {
          giveUp(current.abandon(phase));
        }
      }
    }
  }

  private void giveUp(Trial trial) {
    try {
      send(gson.toJson(trial));
    } catch (IOException nobodyIsListening) {
      // There is only the ending left to do.
    }
    Runtime.getRuntime().halt(0);
  }

  private static Duration processorTime() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .orElseGet(() -> Duration.ofNanos(System.nanoTime()));
  }

  private void send(String line) throws IOException {
    // An agent, such as a profiler, may have left a line unfinished.
    answers.write(("\n" + Helper.ANSWER + line + "\n").getBytes(UTF_8));
  }
}
