package gtlc.api;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CompiledProgram;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.driver.Loader;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Source;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;

/**
 * Checks, compiles, runs and interprets programs inside the calling JVM.
 *
 * <p>Whatever is wrong with a program comes back as a value. No method exits the JVM, touches the
 * standard streams or keeps any state, so any number of threads may call them at once. The streams
 * that are passed in are flushed but not closed, and the input may be read ahead.
 */
public final class Gtlc {
  private static final Loader LOADER = new Loader("give Java a larger heap, with -Xmx");

  private Gtlc() {}

  /** The errors in the program, in source order: none if it is accepted. */
  public static List<Diagnostic> check(SourceFile file) {
    return Translation.diagnostics(load(file, Driver::castTerm));
  }

  /** Compiles the program to a jar that needs only {@code java -jar}. */
  public static Compilation compile(SourceFile file, Optimization optimization) {
    Checked<byte[]> jar = load(file, source -> Driver.jar(source, level(optimization)));
    return jar instanceof Checked.Accepted<byte[]> accepted
        ? new Compilation.Jar(accepted.value())
        : new Rejected(Translation.diagnostics(jar));
  }

  /** Compiles the program in memory and runs it. */
  public static Result run(
      SourceFile file, Optimization optimization, InputStream input, OutputStream output) {
    Checked<CompiledProgram> compiled =
        load(file, source -> Driver.classes(source, level(optimization)));
    return Translation.result(compiled.map(program -> program.run(input, output)));
  }

  /** Runs the program in the reference interpreter. */
  public static Result interpret(SourceFile file, InputStream input, OutputStream output) {
    return interpret(file, input, output, Long.MAX_VALUE);
  }

  /** Interprets at most this many steps, and then gives {@link Result.Inconclusive}. */
  public static Result interpret(
      SourceFile file, InputStream input, OutputStream output, long maxSteps) {
    Checked<CastTerm> loaded = load(file, Driver::castTerm);
    return Translation.result(loaded.map(term -> term.interpret(input, output, maxSteps)));
  }

  private static Level level(Optimization optimization) {
    return optimization == Optimization.NONE ? Level.O0 : Level.OPTIMIZED;
  }

  private static <T> Checked<T> load(SourceFile file, Function<Source, Checked<T>> stages) {
    return LOADER.load(file.name(), file::bytes, stages);
  }
}
