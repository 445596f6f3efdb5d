package gtlc.api;

import gtlc.backend.ir.Level;
import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Sources;
import gtlc.runtime.launch.Interruption;
import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Checks, compiles, runs and interprets programs inside the calling JVM.
 *
 * <p>Whatever is wrong with a program comes back as a value. No method exits the JVM, touches the
 * standard streams or keeps any state, so any number of threads may call them at once. The streams
 * that are passed in are flushed but not closed, and the input may be read ahead. An unchecked
 * exception from one of them ends the run, and is thrown to the caller as it is.
 *
 * <p>An interrupt ends {@code run} and {@code interpret} within a second. They then give {@link
 * Result.Inconclusive}, and leave the interrupt status set.
 */
public final class Gtlc {
  private static final Loader LOADER = new Loader("give Java a larger heap, with -Xmx");

  private Gtlc() {}

  /** The errors in the program, in source order: none if it is accepted. */
  public static List<Diagnostic> check(SourceFile file) {
    return Translation.diagnostics(warned(file, load(file, Driver::castTerm)));
  }

  /** The warnings about the program's text, in source order. They never make it rejected. */
  public static List<Diagnostic> warnings(SourceFile file) {
    return Translation.warnings(load(file, Driver::castTerm));
  }

  /** Compiles the program to a jar that needs only {@code java -jar}. */
  public static Compilation compile(SourceFile file, Optimization optimization) {
    return compile(file, CastStrategy.MERGED, optimization);
  }

  /** The same, with its types enforced by the strategy. */
  public static Compilation compile(
      SourceFile file, CastStrategy casts, Optimization optimization) {
    Checked<byte[]> jar =
        load(file, sources -> Driver.jar(sources, strategy(casts), level(optimization)));
    return warned(file, jar) instanceof Checked.Accepted<byte[]> accepted
        ? new Compilation.Jar(accepted.value())
        : new Rejected(Translation.diagnostics(jar));
  }

  /** Compiles the program in memory and runs it. */
  public static Result run(
      SourceFile file, Optimization optimization, InputStream input, OutputStream output) {
    return run(file, CastStrategy.MERGED, optimization, input, output);
  }

  /** The same, with its types enforced by the strategy. */
  public static Result run(
      SourceFile file,
      CastStrategy casts,
      Optimization optimization,
      InputStream input,
      OutputStream output) {
    return execute(
        file,
        input,
        output,
        (in, out) ->
            load(file, sources -> Driver.classes(sources, strategy(casts), level(optimization)))
                .map(program -> program.runAsGuest(in, out)));
  }

  /** Runs the program in the reference interpreter. */
  public static Result interpret(SourceFile file, InputStream input, OutputStream output) {
    return interpret(file, input, output, Long.MAX_VALUE);
  }

  /** Interprets at most this many steps, and then gives {@link Result.Inconclusive}. */
  public static Result interpret(
      SourceFile file, InputStream input, OutputStream output, long maxSteps) {
    return interpret(file, CastStrategy.MERGED, input, output, maxSteps);
  }

  /** Runs the program in the reference interpreter, with its types enforced by the strategy. */
  public static Result interpret(
      SourceFile file, CastStrategy casts, InputStream input, OutputStream output) {
    return interpret(file, casts, input, output, Long.MAX_VALUE);
  }

  /** The same, for at most this many steps. */
  public static Result interpret(
      SourceFile file, CastStrategy casts, InputStream input, OutputStream output, long maxSteps) {
    return execute(
        file,
        input,
        output,
        (in, out) ->
            load(file, sources -> Driver.castTerm(sources, strategy(casts)))
                .map(term -> term.interpret(in, out, maxSteps)));
  }

  private static Result execute(
      SourceFile file,
      InputStream input,
      OutputStream output,
      BiFunction<InputStream, OutputStream, Checked<Outcome>> engine) {
    Checked<Outcome> run;
    try (CallerStreams streams = new CallerStreams(input, output)) {
      run = Driver.interruptibly(() -> engine.apply(streams.input(), streams.output()));
      streams.<RuntimeException>rethrow();
    } catch (Interruption interruption) {
      run = new Checked.Accepted<>(new Outcome.Exhausted(file.name(), Outcome.Resource.TIME));
    }
    file.warn(Translation.inputWarnings(warned(file, run)));
    return Translation.result(run);
  }

  private static <T> Checked<T> warned(SourceFile file, Checked<T> checked) {
    file.warn(Translation.warnings(checked));
    return checked;
  }

  private static Strategy strategy(CastStrategy casts) {
    return Strategy.valueOf(casts.name());
  }

  private static Level level(Optimization optimization) {
    return optimization == Optimization.NONE ? Level.O0 : Level.OPTIMIZED;
  }

  private static <T> Checked<T> load(SourceFile file, Function<Sources, Checked<T>> stages) {
    return LOADER.load(file.name(), file::bytes, main -> file.sources(main).flatMap(stages));
  }
}
