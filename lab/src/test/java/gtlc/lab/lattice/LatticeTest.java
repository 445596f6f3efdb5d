package gtlc.lab.lattice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.driver.Driver;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeTest {
  private static Lattice lattice(String text) {
    return Lattice.of(Driver.typeCheck(Source.of("t.gtlc", text)).orElseThrow());
  }

  private static String answer(Configuration configuration) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Answers.comparable(configuration.check().orElseThrow())
        .interpret(InputStream.nullInputStream(), output, Long.MAX_VALUE);
    return Answers.withoutTimes(output.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (ann 1 Dyn)                                                           | 1
          (lambda ([f : (Int -> Bool)] [x : Int]) (f x))                        | 10
          (lambda ([s : (Rec X (Tuple Int (-> X)))]) s)                         | 7
          (lambda ([s : (Rec X (Rec Y (Ref Dyn)))]) s)                          | 2
          (define-type L (Ref L)) (lambda ([x : L]) x)                          | 6
          (define-type Dyn Int) (ann (ann 1 Dyn) Int)                           | 8
          (lambda ([x :(Tuple()Int(Ref()))]) x)                                 | 13
          (time (let ([t : (Tuple Int (Ref Int)) (tuple 1 (box 2))]) t))        | 7
          """)
  void everyConfigurationIsDistinctAndGivesTheSameAnswer(String text, int size) {
    Lattice lattice = lattice(text);
    List<Configuration> all = lattice.all();
    assertEquals(BigInteger.valueOf(size), lattice.size());
    assertEquals(size, all.stream().map(each -> each.files().main().text()).distinct().count());
    assertEquals(lattice.original(), all.get(0));
    assertEquals(lattice.untyped(), all.get(size - 1));
    for (Configuration each : all) {
      assertEquals(answer(lattice.original()), answer(each));
      assertEquals(each, lattice.without(each.lost()));
    }
    assertEquals(Math.max(size - 2, 0), lattice.sample(size, 1).size());
  }

  @Test
  void erasingKeepsLinesAndColumns() {
    Configuration untyped = lattice("(ann + (Int ; λ\r\n Int -> Int) \"l\")").untyped();
    assertEquals("(ann + Dyn     \r\n             \"l\")", untyped.files().main().text());
    assertEquals(List.of(8), untyped.lost().stream().map(Span::column).toList());
  }

  @Test
  void aSampleIsSeededAndEvenAcrossLevels() {
    Lattice lattice = lattice("(ann + (Int Int -> Int))\n".repeat(25));
    List<Configuration> sample = lattice.sample(10, 7);
    assertEquals(sample, lattice.sample(10, 7));
    assertNotEquals(sample, lattice.sample(10, 8));
    for (int i = 0; i < 10; i++) {
      assertTrue(Math.abs(sample.get(i).shareKept() - (i + 0.5) / 10) <= 0.06);
    }
    assertEquals(6, Set.copyOf(lattice("(ann + (Int Int -> Int))").sample(6, 1)).size());
  }

  @Test
  void eachModuleThatIsTypedAsWrittenDoublesTheLattice() {
    Bundle files =
        Bundle.of(
            List.of(
                Source.of(
                    "main.gtlc", "(module main (imports lib loose plain) (twice (add1 one)))"),
                Source.of(
                    "lib.gtlc",
                    "(module lib (exports twice add1)\n(define (twice [n : Int]) : Int (* 2 n)) (define (add1 n) (+ n 1)))"),
                Source.of("loose.gtlc", "(module loose (untyped) (exports one) (define one 1))"),
                Source.of("plain.gtlc", ";; first\n(print-int 7) ; last")));
    Lattice lattice = Lattice.of(Driver.typeCheck(files).orElseThrow(), Granularity.MODULE);
    assertEquals(BigInteger.valueOf(8), lattice.size());
    for (Configuration each : lattice.all()) {
      assertEquals("7Dynamic : ()\nDynamic : 4\n", answer(each));
      assertEquals(1 + each.lost().size(), each.check().orElseThrow().program().untyped().size());
    }
    assertEquals(
        ";; first\n(module program (untyped) (print-int 7)) ; last",
        lattice.untyped().files().files().get(3).text());
  }
}
