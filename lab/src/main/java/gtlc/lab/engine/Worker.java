package gtlc.lab.engine;

import com.google.gson.Gson;
import gtlc.lab.process.Children;
import gtlc.lab.process.Helper;
import gtlc.lab.process.Jvm;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs jobs in a second JVM, and starts another whenever that one hangs or dies. */
public final class Worker implements Runner, AutoCloseable {
  /** HotSpot keeps some code for each method signature that it has seen, and never frees it. */
  private static final int JOBS_PER_PROCESS = 30_000;

  /**
   * As the launchers do. The interpreter could otherwise spend many minutes on the last of its
   * heap.
   */
  private static final String GIVE_UP_ON_A_FULL_HEAP = "-Dgtlc.limitCollecting=true";

  private final Gson gson = new Gson();
  private final String classPath;
  private final List<String> options;
  private final Children children = new Children(() -> {});
  private @Nullable Helper process;
  private long jobs;

  Worker(String classPath, String... options) {
    this.classPath = classPath;
    this.options = Stream.concat(Stream.of(GIVE_UP_ON_A_FULL_HEAP), Stream.of(options)).toList();
  }

  /** For many short runs, in which the JVM's second compiler would cost more than it saves. */
  public static Worker forSmallPrograms() {
    return new Worker(
        Jvm.CLASS_PATH,
        "-Xms48m",
        "-Xmx256m",
        "-Xmn16m",
        "-XX:MetaspaceSize=48m",
        "-XX:TieredStopAtLevel=1");
  }

  /** With as much heap as this JVM may use. */
  public static Worker forAnyProgram() {
    return new Worker(Jvm.CLASS_PATH, "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m");
  }

  @Override
  public Trial run(Job job) {
    Helper worker =
        process == null
            ? children.startHelper(Jvm.helper(options, classPath, WorkerMain.class))
            : process;
    process = worker;
    String answer = worker.send(gson.toJson(job)) ? worker.answer() : null;
    if (answer == null) {
      children.yieldToShutdown();
      process = null;
      Engine last = job.others().stream().reduce(Engine.INTERPRETER, (earlier, later) -> later);
      String message = "the JVM died in or before this run, with " + worker.lastWords();
      return new Trial(null, List.of(Run.fault(last, Run.Ending.CRASH, message)), List.of());
    }
    Trial trial = gson.fromJson(answer, Trial.class);
    boolean worn = ++jobs % JOBS_PER_PROCESS == 0;
    if (worn || trial.runs().stream().anyMatch(run -> run.ending() == Run.Ending.HANG)) {
      worker.end();
      process = null;
    }
    return trial;
  }

  @Override
  public void close() {
    children.close();
  }
}
