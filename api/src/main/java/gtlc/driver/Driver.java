package gtlc.driver;

import gtlc.backend.ir.Level;
import gtlc.backend.ir.PassRunner;
import gtlc.backend.load.CompiledProgram;
import gtlc.castinsert.read.CastReader;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Datum;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * From a source to its first stage. Each stage gives the next on demand, and keeps none before it:
 *
 * <pre>
 * Sources ─▶ TypedTree ─▶ CastTerm ─ at(level) ─▶ CodeGeneration ─▶ classes ─▶ outcome
 * </pre>
 *
 * <p>Any thread may call any method of this package. Whatever recurses moves to a deep stack.
 */
public final class Driver {
  private Driver() {}

  /** Reads and checks a source in whichever {@link Language} it is. */
  public static Checked<Stage> read(Sources sources) {
    return read(sources, false);
  }

  private static Checked<Stage> read(Sources sources, boolean namesAreRelative) {
    Source main = sources.main();
    return switch (Language.of(main)) {
      case SURFACE -> typeCheck(sources).map(tree -> tree);
      case CAST -> DeepStack.call(() -> CastReader.read(main, namesAreRelative)).map(CastTerm::new);
    };
  }

  /** Reads and checks a source as the surface language, whatever it looks like. */
  public static Checked<TypedTree> typeCheck(Sources sources) {
    return DeepStack.call(() -> Frontend.check(sources)).map(TypedTree::new);
  }

  /** The program of a source in either language, with its casts in. */
  public static Checked<CastTerm> castTerm(Sources sources) {
    return castTerm(sources, Strategy.MERGED);
  }

  public static Checked<CastTerm> castTerm(Sources sources, Strategy strategy) {
    return read(sources).flatMap(stage -> insert(sources, stage, strategy));
  }

  private static Checked<CastTerm> insert(Sources sources, Stage stage, Strategy strategy) {
    if (stage.runsUnder(strategy)) {
      return new Checked.Accepted<>(stage.castTerm(strategy));
    }
    String message =
        "this file has the casts of `"
            + stage.castTerm().program().strategy()
            + "` in it, so it cannot run under `"
            + strategy
            + "`";
    return new Checked.Rejected<>(
        Code.UNSUPPORTED
            .at(sources.main().span(0, 0), message)
            .withHint(
                "choose the strategy when printing the text, as in `gtlc show cast --casts="
                    + strategy
                    + "`"));
  }

  /** The classes of a source in either language. */
  public static Checked<CompiledProgram> classes(Sources sources, Level level) {
    return classes(sources, Strategy.MERGED, level);
  }

  public static Checked<CompiledProgram> classes(Sources sources, Strategy strategy, Level level) {
    return castTerm(sources, strategy).map(term -> term.at(level).classes());
  }

  /**
   * The bytes of a jar. It names the files that a .cast text mentions from the first one's
   * directory.
   */
  public static Checked<byte[]> jar(Sources sources, Level level) {
    return jar(sources, Strategy.MERGED, level);
  }

  public static Checked<byte[]> jar(Sources sources, Strategy strategy, Level level) {
    return jar(sources, strategy, level, (pass, time) -> {});
  }

  /** Also reports how long each pass took, in their order. */
  public static Checked<byte[]> jar(
      Sources sources, Strategy strategy, Level level, BiConsumer<String, Duration> times) {
    PassRunner runner = new PassRunner(false, null);
    Checked<byte[]> jar =
        runner
            .timed("check", () -> read(sources, true))
            .flatMap(stage -> runner.timed("insert", () -> insert(sources, stage, strategy)))
            .map(term -> term.at(level).classes(runner))
            .map(classes -> runner.timed("jar", classes::jar));
    runner.times().forEach(times);
    return jar;
  }

  /**
   * Runs a pass that may recurse as deep as the brackets of a surface text. They must balance, but
   * the text need not be a program.
   */
  public static <T> T walkData(Source source, Function<List<Datum>, T> pass) {
    return DeepStack.call(() -> pass.apply(DataBuilder.read(source)));
  }

  /** Runs work that calls the driver many times, on one deep stack instead of one for each call. */
  public static void batch(Runnable work) {
    DeepStack.run(work);
  }

  /**
   * Runs work that calls the driver, and cancels it if this thread is interrupted. It then throws
   * an {@link gtlc.runtime.launch.Interruption} within a second, and keeps the interrupt status.
   */
  public static <T> T interruptibly(Supplier<T> work) {
    return DeepStack.callInterruptibly(work);
  }
}
