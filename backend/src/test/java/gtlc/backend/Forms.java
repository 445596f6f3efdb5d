package gtlc.backend;

import gtlc.backend.ir.Level;
import gtlc.backend.ir.PassRunner;
import gtlc.backend.load.ClassFiles;
import gtlc.castinsert.insert.CastInsertion;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.source.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compiles a text with every check on, and shows it along the way. */
final class Forms {
  private Forms() {}

  static CastProgram load(String text) {
    return new CastInsertion(Strategy.MERGED)
        .translate(Frontend.check(Source.of("test.gtlc", text)).orElseThrow());
  }

  static String after(String pass, String text, Level level) {
    PassRunner runner = new PassRunner(true, pass);
    new Pipeline(level, runner).compile(load(text)).verified();
    return runner.shown();
  }

  static String after(String pass, String text) {
    return after(pass, text, Level.OPTIMIZED);
  }

  static ClassFiles classes(CastProgram program) {
    return new Pipeline(Level.OPTIMIZED, new PassRunner(true, null)).compile(program);
  }

  static String output(String text, String input) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    byte[] bytes = input.getBytes(StandardCharsets.UTF_8);
    String message = classes(load(text)).run(new ByteArrayInputStream(bytes), output).message();
    return output.toString(StandardCharsets.UTF_8) + message;
  }

  /** The lines that start with the text, once their indentation is gone. */
  static List<String> linesStarting(String start, String form) {
    return form.lines().map(String::strip).filter(line -> line.startsWith(start)).toList();
  }

  static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining("\n"));
  }
}
