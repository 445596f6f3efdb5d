package gtlc.lab.process;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Starts processes, one at a time, none of which outlives this one. A signal that Java can handle
 * ends the child before this process ends. For the others there is a {@link Keeper}.
 */
public final class Children implements AutoCloseable {
  /** Ctrl-C or a scheduler may signal the child too, a moment before this JVM knows of it. */
  private static final long SIGNAL_GRACE_NANOS = 100_000_000;

  private final Helper keeper;
  private final Runnable cleanUp;
  private final Thread onShutdown = new Thread(this::stop);
  private @Nullable Process child;
  private volatile boolean stopped;

  /**
   * The clean-up runs once, after the last child has ended: on a shutdown, or on {@link #close}.
   */
  public Children(Runnable cleanUp) {
    this.cleanUp = cleanUp;
    try {
      keeper =
          new Helper(builder(Jvm.helper(Keeper.OPTIONS, Jvm.CLASS_PATH, Keeper.class)).start());
    } catch (IOException refused) {
      throw new StartFailure(String.valueOf(refused.getMessage()));
    }
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** For a process that gets no JVM option from the environment. */
  public static ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(Jvm.OPTION_VARIABLES);
    return builder;
  }

  /** The child before it must have ended. */
  public Process start(ProcessBuilder builder) throws IOException {
    synchronized (this) {
      if (!stopped) {
        Process started = builder.start();
        child = started;
        keeper.send(Long.toString(started.pid()));
        return started;
      }
    }
    throw awaitHalt();
  }

  /** Starts a JVM, and waits until it is ready. */
  public Helper startHelper(List<String> command) {
    try {
      return new Helper(start(builder(command)));
    } catch (IOException refused) {
      throw new StartFailure(String.valueOf(refused.getMessage()));
    } catch (StartFailure failure) {
      yieldToShutdown();
      throw failure;
    }
  }

  /**
   * For when a child has failed. If that is because this JVM is being ended, the failure must not
   * be recorded, so this never returns.
   */
  public void yieldToShutdown() {
    for (long end = System.nanoTime() + SIGNAL_GRACE_NANOS; System.nanoTime() < end; ) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
    if (stopped) {
      throw awaitHalt();
    }
  }

  /** Ends a process and all that it has started. */
  public static void end(Process process) {
    Keeper.kill(process.toHandle());
    process.destroyForcibly().onExit().join();
  }

  private static RuntimeException awaitHalt() {
    while (true) {
      LockSupport.park();
    }
  }

  private synchronized void stop() {
    if (!stopped) {
      stopped = true;
      if (child != null) {
        end(child);
      }
      keeper.end();
      cleanUp.run();
    }
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // Whatever the shutdown has disturbed is not worth a message.
      throw awaitHalt();
    }
  }
}
