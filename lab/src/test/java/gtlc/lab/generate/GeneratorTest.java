package gtlc.lab.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.lint.Lint;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Term;
import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Types;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Sexp;
import gtlc.lab.shrink.Shrinker;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeneratorTest {
  private static TypedTree check(String text) {
    return Driver.typeCheck(Source.of("t.gtlc", text)).orElseThrow();
  }

  @Example
  void aProgramDependsOnItsSeedAndNumberAlone() {
    String program = Generator.program(5, 9);
    assertNotEquals(program, Generator.program(5, 10));
    assertNotEquals(program, Generator.program(6, 9));
    assertEquals(program, Generator.program(5, 9));
  }

  @Property(tries = 150, seed = "1")
  void castInsertionPreservesTypes(@ForAll long seed) {
    TypedTree tree = check(Generator.program(seed, 1));
    Program program = tree.program();
    CastProgram term = tree.castTerm().program();
    Lint.check(term);
    for (int i = 0; i < program.forms().size(); i++) {
      if (program.forms().get(i) instanceof Program.Result result) {
        Term value = ((Term.Print) term.statements().get(i)).value();
        Term closed = new Term.Block(term.statements().subList(0, i), value);
        assertTrue(Types.same(result.value().type(), Lint.typeOf(closed)));
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void shrinkingKeepsThePropertyAndTheTypesAndEndsSmall(@ForAll long seed) {
    String program = Generator.program(seed, 1);
    Assume.that(program.contains("(unbox "));
    String shrunk = shrink(program, text -> check(text).source().text().contains("(unbox "), false);
    assertTrue(check(shrunk).source().text().contains("(unbox "));
    assertTrue(shrunk.length() < 80, shrunk);
    assertEquals(shrunk, shrink(shrunk, text -> text.contains("(unbox "), false));
  }

  @Example
  void shrinkingStopsWhenTheTimeIsUp() {
    String program = Generator.program(1, 1);
    assertEquals(program, shrink(program, text -> true, true));
  }

  @Example
  void layoutKeepsLiteralsAndDropsComments() {
    String text = "#!x\n{tuple #\\( #\\; #| a #|b|# |# #;#;1 (2) ; c\n (ann #\\  Char \"\\\")\")}";
    String laidOut = Sexp.read(text, Layout::of);
    assertEquals("{tuple #\\( #\\; (ann #\\  Char \"\\\")\")}\n", laidOut);
    List<Program.Form> forms = check(laidOut).program().forms();
    assertEquals(3, ((Expr.Tuple) ((Program.Result) forms.get(0)).value()).fields().size());
  }

  private static String shrink(String program, Predicate<String> interesting, boolean outOfTime) {
    Bundle files = Bundle.of(List.of(Source.of("t.gtlc", program)));
    return Shrinker.shrink(files, other -> interesting.test(other.main().text()), () -> outOfTime)
        .main()
        .text();
  }
}
