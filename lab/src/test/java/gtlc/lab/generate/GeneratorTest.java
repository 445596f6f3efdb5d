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
import gtlc.lab.features.Dialect;
import gtlc.lab.features.Feature;
import gtlc.lab.features.Features;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.sexp.Sexp;
import gtlc.lab.shrink.Shrinker;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GeneratorTest {
  private static TypedTree check(String text) {
    return Driver.typeCheck(Source.of("t.gtlc", text)).orElseThrow();
  }

  private static String program(long seed, long number) {
    return ProgramFiles.runnable(Generator.USUAL.program(seed, number));
  }

  @Example
  void eachGroupOfFeaturesIsUsedAndNoOther() {
    for (Feature feature : Feature.values()) {
      Features with = Features.parse(feature.toString(), Dialect.GTLC);
      Features without =
          feature == Feature.CORE ? with : Features.parse("-" + feature, Dialect.GTLC);
      boolean isUsed = feature == Feature.CORE || feature == Feature.ERRORS;
      for (int number = 1; number <= 4 || !isUsed; number++) {
        isUsed |= !without.admits(within(with, number));
        within(without, number);
        assertTrue(number < 100 || isUsed, feature + " is never used");
      }
    }
  }

  private static Bundle within(Features features, int number) {
    Bundle program = new Generator(features, Generator.USUAL_SIZE).program(1, number);
    assertEquals(
        features.toString(),
        features.withThoseOf(program).toString(),
        () -> ProgramFiles.listing(program));
    assertEquals(List.of(), Driver.typeCheck(program).diagnostics());
    return program;
  }

  @Example
  void sizeSetsTheLengthOfPrograms() {
    IntUnaryOperator length =
        size ->
            IntStream.rangeClosed(1, 100)
                .map(
                    number ->
                        ProgramFiles.listing(new Generator(Features.ALL, size).program(1, number))
                            .length())
                .sum();
    assertTrue(2 * length.applyAsInt(2) < length.applyAsInt(10));
    assertTrue(2 * length.applyAsInt(10) < length.applyAsInt(50));
  }

  @Example
  void aProgramDependsOnItsSeedAndNumberAlone() {
    String program = program(5, 9);
    assertNotEquals(program, program(5, 10));
    assertNotEquals(program, program(6, 9));
    assertEquals(program, program(5, 9));
  }

  @Property(tries = 150, seed = "1")
  void castInsertionPreservesTypes(@ForAll long seed) {
    TypedTree tree = check(program(seed, 1));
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
    String program = program(seed, 1);
    Assume.that(program.contains("(unbox "));
    String shrunk = shrink(program, text -> check(text).source().text().contains("(unbox "), false);
    assertTrue(check(shrunk).source().text().contains("(unbox "));
    assertTrue(shrunk.length() < 80, shrunk);
    assertEquals(shrunk, shrink(shrunk, text -> text.contains("(unbox "), false));
  }

  @Example
  void shrinkingStopsWhenTheTimeIsUp() {
    String program = program(1, 1);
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
