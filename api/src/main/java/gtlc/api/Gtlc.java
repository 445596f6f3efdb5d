package gtlc.api;

import gtlc.backend.Backend;
import gtlc.backend.CompiledProgram;
import gtlc.backend.Level;
import gtlc.castinsert.insert.Programs;
import gtlc.castinsert.term.CastProgram;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.reference.Interpreter;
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
  private Gtlc() {}

  /** The errors in the program, in source order: none if it is accepted. */
  public static List<Diagnostic> check(SourceFile file) {
    return Translation.diagnostics(load(file, program -> program));
  }

  /** Compiles the program to a jar that needs only {@code java -jar}. */
  public static Compilation compile(SourceFile file, Optimization optimization) {
    Checked<byte[]> jar =
        load(file, Programs::loadForJar, program -> generate(program, optimization).jar());
    return jar instanceof Checked.Accepted<byte[]> accepted
        ? new Compilation.Jar(accepted.value())
        : new Rejected(Translation.diagnostics(jar));
  }

  /** Compiles the program in memory and runs it. */
  public static Result run(
      SourceFile file, Optimization optimization, InputStream input, OutputStream output) {
    Checked<CompiledProgram> compiled = load(file, program -> generate(program, optimization));
    return Translation.result(compiled.map(program -> program.run(input, output)));
  }

  /** Runs the program in the reference interpreter. */
  public static Result interpret(SourceFile file, InputStream input, OutputStream output) {
    return interpret(file, input, output, Long.MAX_VALUE);
  }

  /** Interprets at most this many steps, and then gives {@link Result.Inconclusive}. */
  public static Result interpret(
      SourceFile file, InputStream input, OutputStream output, long maxSteps) {
    Checked<CastProgram> loaded = load(file, program -> program);
    return Translation.result(
        loaded.map(program -> Interpreter.run(program, input, output, maxSteps)));
  }

  private static CompiledProgram generate(CastProgram program, Optimization optimization) {
    return Backend.compile(program, optimization == Optimization.NONE ? Level.O0 : Level.OPTIMIZED);
  }

  private static <T> Checked<T> load(SourceFile file, Function<CastProgram, T> next) {
    return load(file, Programs::load, next);
  }

  private static <T> Checked<T> load(
      SourceFile file, Function<Source, Checked<CastProgram>> read, Function<CastProgram, T> next) {
    try {
      return Decoder.decode(file.name(), file.bytes()).flatMap(read).map(next);
    } catch (OutOfMemoryError exhausted) {
      Span start = new Span(Source.of(file.name(), ""), 1, 1, 1, 1);
      String message = "there is not enough memory to compile this program";
      return new Checked.Rejected<>(
          new gtlc.frontend.diagnostic.Diagnostic(start, "limit", message)
              .withHint("give Java a larger heap, with -Xmx"));
    }
  }
}
