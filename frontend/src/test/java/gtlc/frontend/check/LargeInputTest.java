package gtlc.frontend.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Limits;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeInputTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  @Test
  void acceptsNestingUpToTheLimit() {
    int depth = Limits.MAX_NESTING;
    assertEquals("", Snippets.errors("(not ".repeat(depth) + "#t" + ")".repeat(depth)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "#;", "#|"})
  void rejectsNestingPastTheLimit(String opener) {
    int column = Limits.MAX_NESTING * opener.length() + 1;
    assertEquals(column + " limit", Snippets.errors(opener.repeat(1_000_000)));
  }

  @Test
  void rejectsTooManyTokens() {
    int column = Limits.MAX_TOKENS * 2 + 1;
    assertEquals(column + " limit", Snippets.errors("1 ".repeat(Limits.MAX_TOKENS + 1)));
  }

  @Test
  void meetsDeepTypes() {
    String open = "(ann (ann 0 Dyn) " + "(Ref ".repeat(10_000);
    String close = ")".repeat(10_001);
    Type type =
        Snippets.last(
                "(if #t "
                    + open
                    + "(Tuple Int Dyn)"
                    + close
                    + open
                    + "(Tuple Dyn Int)"
                    + close
                    + ")")
            .type();
    assertTrue(Types.same(type, Snippets.last(open + "(Tuple Int Int)" + close).type()));
    assertEquals("(Ref (Ref (Ref (Ref (Ref (Ref …))))))", Types.show(type));
  }

  @Test
  void meetsAndAbbreviatesTypesThatDoubleFortyTimes() {
    String program =
        "(define a (tuple 1 (ann 1 Dyn))) (define b (tuple (ann 1 Dyn) 1))"
            + "(define a (tuple a a)) (define b (tuple b b))".repeat(40)
            + "(if #t a b)";
    Type type = Snippets.last(program).type();
    assertTrue(Types.show(type).length() <= 200 && Types.show(type).contains("…"));
    for (int i = 0; i < 40; i++) {
      type = Types.parts(type).get(i % 2);
    }
    assertEquals("(Tuple Int Int)", Types.show(type));
  }

  @Test
  void stopsAtTheLimitOnErrors() {
    List<Diagnostic> errors =
        Snippets.check(lines(20_000, i -> "(define (f" + i + ") missing" + i + ")")).diagnostics();
    assertEquals(Limits.MAX_ERRORS + 1, errors.size());
    assertEquals("checking stopped after 1000 errors", errors.get(Limits.MAX_ERRORS).message());
  }
}
