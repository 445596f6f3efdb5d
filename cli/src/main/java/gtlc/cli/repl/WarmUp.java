package gtlc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.castinsert.term.Strategy;
import gtlc.cli.shell.Terminal;
import gtlc.driver.Session;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Gives a session that nobody sees one entry of each kind. To load the classes for an answer takes
 * far longer than to work it out, and this does so while the terminal is set up.
 */
final class WarmUp implements Lines {
  private static final List<String> ENTRIES =
      List.of(
          "(define-type T (Tuple Int (-> T))) (define (f x [g : (Int -> Dyn)]) (if x (g x) 1.5)) (define b (box f))",
          "(let ([v (vector 1 (tuple #\\a))]) (cond [(tuple? v) 1] [else ((unbox b) #t (lambda (y) y))]))",
          "(ann (tuple 1 2) T) (f undefined (lambda (x : Int)))",
          ":type f",
          ":cast (f 1 f)",
          ":cast (ann f Dyn)",
          ":step (f #f (lambda (y) (unbox b)))",
          ":casts transient",
          ":help");

  private final Iterator<String> entries = ENTRIES.iterator();

  private WarmUp() {}

  static CompletableFuture<?> start() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(),
            nowhere,
            new PrintStream(nowhere, false, UTF_8),
            false,
            false);
    return CompletableFuture.runAsync(
        () -> new Repl(silent, new Session(Strategy.MERGED), new WarmUp()).run());
  }

  @Override
  public @Nullable String entry() {
    return entries.hasNext() ? entries.next() : null;
  }

  @Override
  public @Nullable String programInput() {
    return null;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void close() {}
}
