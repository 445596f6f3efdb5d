package gtlc.castinsert.read;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.junit.jupiter.api.Test;

/** A new alternative in the grammar breaks the build until it has a reader. */
class AlternativesTest {
  @Test
  void everyLabelledAlternativeHasAReader() {
    // The context of a labelled alternative extends that of its rule.
    Set<String> labelled =
        Stream.of(CastVisitor.class.getDeclaredMethods())
            .filter(
                visit -> visit.getParameterTypes()[0].getSuperclass() != ParserRuleContext.class)
            .map(Method::getName)
            .collect(toSet());
    Set<String> read =
        Stream.of(TermReader.class, TypeReader.class)
            .flatMap(reader -> Stream.of(reader.getDeclaredClasses()))
            .filter(Alternatives.class::isAssignableFrom)
            .flatMap(visitor -> Stream.of(visitor.getDeclaredMethods()))
            .map(Method::getName)
            .filter(name -> name.startsWith("visit"))
            .collect(toSet());
    assertEquals(labelled, read);
  }
}
