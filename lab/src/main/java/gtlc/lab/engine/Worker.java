package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs jobs in a second JVM, and starts another whenever that one hangs or dies. */
public final class Worker implements Runner, AutoCloseable {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** HotSpot keeps some code for each method signature that it has seen, and never frees it. */
  private static final int JOBS_PER_PROCESS = 30_000;

  private final Gson gson = new Gson();
  private final String classPath;
  private final List<String> options;
  private @Nullable Process process;
  private long jobs;

  Worker(String classPath, String... options) {
    this.classPath = classPath;
    this.options = List.of(options);
  }

  /** For many short runs, in which the JVM's second compiler would cost more than it saves. */
  public static Worker forSmallPrograms() {
    return new Worker(
        CLASS_PATH,
        "-Xms48m",
        "-Xmx256m",
        "-Xmn16m",
        "-XX:MetaspaceSize=48m",
        "-XX:TieredStopAtLevel=1");
  }

  /** With as much heap as this JVM may use. */
  public static Worker forAnyProgram() {
    return new Worker(CLASS_PATH, "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m");
  }

  @Override
  public Trial run(Job job) {
    Process worker = process == null ? start() : process;
    process = worker;
    String answer = ask(worker, gson.toJson(job));
    if (answer == null) {
      close();
      Engine last = job.others().stream().reduce(Engine.INTERPRETER, (earlier, later) -> later);
      String message = "the JVM died with status " + worker.exitValue() + " in or before this run";
      return new Trial(null, List.of(Run.fault(last, Run.Ending.CRASH, message)), List.of());
    }
    Trial trial = gson.fromJson(answer, Trial.class);
    boolean worn = ++jobs % JOBS_PER_PROCESS == 0;
    if (worn || trial.runs().stream().anyMatch(run -> run.ending() == Run.Ending.HANG)) {
      close();
    }
    return trial;
  }

  private static @Nullable String ask(Process worker, String line) {
    try {
      Writer requests = worker.outputWriter(UTF_8);
      requests.write(line + "\n");
      requests.flush();
      return worker.inputReader(UTF_8).readLine();
    } catch (IOException died) {
      return null;
    }
  }

  private Process start() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    // The JVM would log to standard output, which carries the answers.
    command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", classPath));
    command.add(WorkerMain.class.getName());
    ProcessBuilder builder = new ProcessBuilder(command);
    // Options meant for this JVM could contradict those above.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    try {
      Process started = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      // An agent, such as a profiler, may print something first.
      if (started.inputReader(UTF_8).lines().noneMatch(WorkerMain.READY::equals)) {
        started.destroyForcibly();
        throw new IOException("a second JVM did not start: " + String.join(" ", command));
      }
      return started;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Ends the process. A later job starts a new one. */
  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
      process = null;
    }
  }
}
