package gtlc.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.runtime.launch.DeepThread;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a run behaves inside another program. */
@Timeout(60)
class GuestTest {
  private static final Result INTERRUPTED =
      new Result.Inconclusive("p.gtlc: inconclusive: the run was interrupted\n");

  enum Engine {
    INTERPRETER,
    NONE,
    FULL;

    Result run(String text, InputStream input, OutputStream output) {
      SourceFile file = SourceFile.of("p.gtlc", text);
      return this == INTERPRETER
          ? Gtlc.interpret(file, input, output)
          : Gtlc.run(file, Optimization.valueOf(name()), input, output);
    }
  }

  private interface Action {
    void run() throws IOException;
  }

  /** Does this at each read, and gives spaces. */
  private static InputStream reading(Action action) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        action.run();
        return ' ';
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        bytes[offset] = (byte) read();
        return 1;
      }
    };
  }

  private static OutputStream writing(Action action) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        action.run();
      }
    };
  }

  private static List<Thread> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread instanceof DeepThread && thread.isAlive())
        .toList();
  }

  /** Whether a thread of ours is in a class whose name starts so. */
  private static boolean isIn(String prefix) {
    return ourThreads().stream()
        .flatMap(thread -> Arrays.stream(thread.getStackTrace()))
        .anyMatch(frame -> frame.getClassName().startsWith(prefix));
  }

  private static void interruptOnce(
      BooleanSupplier isReady, Engine engine, String text, InputStream input, OutputStream output)
      throws Exception {
    FutureTask<List<Object>> call =
        new FutureTask<>(() -> List.of(engine.run(text, input, output), Thread.interrupted()));
    Thread caller = new Thread(call);
    caller.start();
    while (!isReady.getAsBoolean() && !call.isDone()) {
      Thread.sleep(5);
    }
    caller.interrupt();
    assertEquals(List.of(INTERRUPTED, true), call.get(), text);
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsWhateverIsEndless(Engine engine) throws Exception {
    String withoutACycle =
        IntStream.range(0, 60)
            .mapToObj(i -> "(define (f%d n) (f%d (f%d n)))".formatted(i + 1, i, i))
            .collect(Collectors.joining("", "(define (f0 n) (+ n 1))", "(f60 0)"));
    for (String endless :
        List.of(
            "(define (f) (f)) (f)",
            "(repeat (i 0 9000000000000000000) (s 1) (* s i))",
            "(define (f n) (g n)) (define (g n) (switch n [(1) (f 2)] [else (f 1)])) (f 1)",
            "((lambda (f) (f f)) (lambda (f) (f f)))",
            "(define (f n) (if (= n 0) 1 (+ (f (- n 1)) (f (- n 1))))) (f 99)",
            withoutACycle,
            "(read-int)")) {
      CountDownLatch begun = new CountDownLatch(1);
      ByteArrayOutputStream output = new ByteArrayOutputStream();
      String text = "(read-char) 2 " + endless;
      BooleanSupplier isRunning = oncePast(begun);
      interruptOnce(isRunning, engine, text, reading(begun::countDown), output);
      assertEquals(List.of(), ourThreads(), endless);
      assertEquals("Char : #\\space\nInt : 2\n", output.toString(UTF_8), endless);
    }
  }

  /** By processor time, so that on a busy machine too the program has reached its endless part. */
  private static BooleanSupplier oncePast(CountDownLatch begun) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    List<Long> used = new ArrayList<>();
    return () -> {
      if (begun.getCount() > 0) {
        return false;
      }
      used.add(ourThreads().stream().mapToLong(each -> clock.getThreadCpuTime(each.getId())).sum());
      return used.get(used.size() - 1) - used.get(0) > 40_000_000;
    };
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsEndlessOutputAndAWriteThatBlocks(Engine engine) throws Exception {
    String huge = "(repeat (i 0 99) (t : Dyn 1) (tuple t t))";
    CountDownLatch begun = new CountDownLatch(1);
    InputStream none = InputStream.nullInputStream();
    interruptOnce(() -> begun.getCount() == 0, engine, huge, none, writing(begun::countDown));
    assertEquals(List.of(), ourThreads());
    try (PipedInputStream unread = new PipedInputStream(8)) {
      OutputStream full = new PipedOutputStream(unread);
      interruptOnce(() -> isIn("java.io.Piped"), engine, huge, none, full);
      assertEquals(List.of(), ourThreads());
    }
  }

  @Test
  void anInterruptEndsTheCompilerToo() throws Exception {
    String large = "(+ 1 2)\n".repeat(300_000);
    InputStream none = InputStream.nullInputStream();
    OutputStream nowhere = OutputStream.nullOutputStream();
    interruptOnce(() -> isIn("gtlc.frontend.read"), Engine.FULL, large, none, nowhere);
    assertEquals(List.of(), ourThreads());
  }

  @Test
  void aReadThatIgnoresInterruptsDoesNotHoldTheCaller() throws Exception {
    Semaphore typed = new Semaphore(0);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    InputStream keyboard = reading(typed::acquireUninterruptibly);
    interruptOnce(typed::hasQueuedThreads, Engine.FULL, "(read-char)", keyboard, output);
    typed.release();
    for (Thread thread : ourThreads()) {
      thread.join();
    }
    assertEquals(0, output.size());
  }

  @Test
  void checkingIsNotInterrupted() {
    Thread.currentThread().interrupt();
    List<Diagnostic> diagnostics = Gtlc.check(SourceFile.of("p.gtlc", "x"));
    assertTrue(Thread.interrupted());
    assertEquals(1, diagnostics.size());
  }

  @ParameterizedTest
  @EnumSource
  void theCallerGetsTheExceptionOfTheirOwnStream(Engine engine) {
    RuntimeException exception = new IllegalArgumentException();
    Error error = new AssertionError();
    InputStream in =
        reading(
            () -> {
              throw exception;
            });
    OutputStream out =
        writing(
            () -> {
              throw error;
            });
    assertSame(exception, assertThrows(Throwable.class, () -> engine.run("(read-int)", in, out)));
    assertSame(error, assertThrows(Throwable.class, () -> engine.run("1", in, out)));
    assertSame(error, assertThrows(Throwable.class, () -> engine.run("1 (%/ 1 0)", in, out)));
  }

  @ParameterizedTest
  @EnumSource
  void aLostWriteIsNeverASuccess(Engine engine) {
    OutputStream full =
        writing(
            () -> {
              throw new IOException("pipeline.log: disk full");
            });
    for (OutputStream output : List.of(full, new PrintStream(full, false, UTF_8))) {
      assertInstanceOf(Result.Failed.class, engine.run("1", InputStream.nullInputStream(), output));
    }
  }

  @Test
  void aRunLeavesNeitherThreadsNorClasses() throws InterruptedException {
    List<WeakReference<Object>> left = new ArrayList<>();
    StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    InputStream spy =
        reading(
            () ->
                walker.forEach(
                    frame -> {
                      if (frame.getClassName().startsWith("program.")) {
                        left.add(new WeakReference<>(frame.getDeclaringClass()));
                      }
                    }));
    String deepBlame = "(define (f n) (if (= n 0) (not n) (not (f (- n 1))))) (f 1000000)";
    for (String rest : List.of("1", "(%/ 1 0)", deepBlame)) {
      Engine.FULL.run("(read-char)" + rest, spy, OutputStream.nullOutputStream());
      assertEquals(List.of(), ourThreads());
    }
    assertTrue(left.size() >= 3);
    // The JVM itself holds a thread for a moment after it has ended, and a class while it compiles.
    for (int i = 0; i < 50 && left.stream().anyMatch(type -> !type.refersTo(null)); i++) {
      Thread.sleep(20);
      System.gc();
    }
    left.forEach(type -> assertNull(type.get()));
  }
}
