package gtlc.castinsert.insert;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.source.Source;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Four times the program takes about four times the work, counted in bytes allocated. */
class LinearTimeTest {
  private static final int SIZE = 1_000;

  /** In a template, {{ }} repeats its text once for each unit of size, and there # counts. */
  private record Shape(String name, String template) {
    String ofSize(int size) {
      String[] pieces = template.split("\\{\\{|}}", -1);
      for (int i = 1; i < pieces.length; i += 2) {
        String piece = pieces[i];
        pieces[i] =
            IntStream.range(0, size)
                .mapToObj(n -> piece.replace("#", Integer.toString(n)))
                .collect(Collectors.joining());
      }
      return String.join("", pieces);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final String LONG_CYCLE =
      "(Rec X {{(Tuple Int Dyn (-> }}(Tuple Bool Dyn (-> X)){{))}})";
  private static final String BIG =
      "(define-type Big "
          + LONG_CYCLE
          + ") (define x (ann (ann 0 Dyn) Big)) (define y (ann 0 Dyn))";

  /** A cycle with these fields at each step, and one that is a step longer with those. */
  private static String cycles(String these, String those) {
    return ("(define-type A {{(Tuple " + these + " (-> }}A{{))}})")
        + ("(define-type B (Tuple " + those + " (-> {{(Tuple " + those + " (-> }}B{{))}})))")
        + "(define y (ann 0 Dyn)) (define a (ann y A)) (define b (ann y B))";
  }

  /** Their expansions, and so their printed casts, are quadratic in size. */
  static Stream<Shape> largeCasts() {
    return Stream.of(
        new Shape(
            "a recursive type written afresh", BIG + "{{(ann x (Rec X (Tuple Dyn Dyn (-> X))))}}"),
        new Shape(
            "a recursive type under new names",
            BIG + "{{(ann x (Rec X# (Tuple Dyn Dyn (-> X#))))}}"),
        new Shape(
            "a wide tuple",
            "(define-type W (Tuple {{Int }})) (lambda (x) {{(ann (ann x W) Dyn)}})"),
        new Shape(
            "a wide function",
            "(define-type W ({{Int }}-> Int)) (lambda (x) {{(ann (ann x W) Dyn)}})"),
        new Shape(
            "equal cycles of coprime lengths", cycles("Int Int", "Int Int") + "{{(ann a B)}}"),
        new Shape(
            "a cycle entered at each of its nodes",
            cycles("Int Int", "Int Dyn") + "{{(define a ((tuple-proj a 2))) (ann a B)}}"),
        new Shape(
            "the meet of cycles of coprime lengths",
            cycles("Dyn Int", "Int Dyn") + "{{(if (= 0 1) a b)}}"),
        new Shape("a type that grows", "(define x 1) {{(define x (tuple x 1)) (ann x Dyn)}}"),
        new Shape(
            "the meet of growing types",
            "(define x 1) (define y (ann 1 Dyn)) {{(define x (tuple x 1)) (define y (tuple y 1)) (if (not (= 0 1)) x y)}}"),
        new Shape(
            "the meet of wide types",
            "(lambda ([a : (Tuple {{Int Dyn }})] [b : (Tuple {{Dyn Int }})]) {{(if (= 0 1) (tuple a 1) (tuple b 1))}})"),
        new Shape(
            "the meet with a type written afresh",
            BIG + "{{(if (= 0 1) x (ann y (Rec X (Tuple Dyn Int (-> X)))))}}"));
  }

  static Stream<Shape> smallCasts() {
    return Stream.of(
        new Shape(
            "a wide ground type",
            "(define-type W ({{Dyn }}-> Dyn)) (lambda (x) {{(ann (ann x W) Dyn) (ann (tuple x 1) (Tuple W Dyn))}})"),
        new Shape(
            "two large types that are the same",
            BIG + "(define-type Twin " + LONG_CYCLE + ") {{(ann (tuple x 1) (Tuple Twin Dyn))}}"),
        new Shape("a wide let", "(let ({{[x# #]}}) {{x# }})"),
        new Shape("a wide letrec", "(letrec ({{[f# (lambda (a) (f0 a))] [g# f#]}}) 1)"),
        new Shape("many definitions", "{{(define (f# x) (f0 x))}} {{(define x (f# 1))}}"),
        new Shape(
            "many type names",
            "(define-type T Int) {{(define-type T# (Tuple T (-> T#))) (define-type T T#) (lambda ([x : T]) x)}}"),
        new Shape(
            "names that the printer would choose",
            "(define x 1) {{(define x_# 1)}} {{(lambda (x) x)}}"),
        new Shape("deep nesting", "(define (f x) {{(let ([x (f x)]) (if x x (f }}x{{)))}})"),
        new Shape(
            "many arms",
            "(lambda (x) (cond {{[(= x #) #]}} [else x]) (switch x {{[(#) #]}} [else x]) (and {{x }}))"));
  }

  @ParameterizedTest
  @MethodSource({"largeCasts", "smallCasts"})
  void checkingAndInserting(Shape shape) {
    assertLinear(shape, SIZE, LinearTimeTest::insert);
  }

  @ParameterizedTest
  @MethodSource("smallCasts")
  void printingAndReadingBack(Shape shape) {
    assertLinear(shape, SIZE, text -> Fixtures.read(CastPrinter.print(insert(text))));
  }

  @Test
  void manyErrorsInOneLargeType() {
    Shape errors = new Shape("errors", BIG + "{{(ann x (Rec X (Tuple Int Dyn (-> X))))}}");
    assertLinear(
        errors,
        240,
        text -> assertTrue(Frontend.check(Source.of("p", text)).diagnostics().size() >= 240));
  }

  @Test
  void marksOnTypesThatAreBuiltAlikeShareTheirNodes() {
    String cast = "(ann y (Rec X (Tuple Int (-> X))))";
    List<Term.Statement> statements = insert("(define y (ann 0 Dyn))" + cast + cast).statements();
    assertEquals(3, statements.size());
    assertSame(mark(statements.get(1)).to(), mark(statements.get(2)).to());
  }

  private static Term.CastLambda mark(Term.Statement print) {
    return (Term.CastLambda) ((Term.Apply) ((Term.Print) print).value()).callee();
  }

  private static CastProgram insert(String text) {
    return new CastInsertion(Strategy.MERGED)
        .translate(Frontend.check(Source.of("p.gtlc", text)).orElseThrow());
  }

  private static void assertLinear(Shape shape, int size, Consumer<String> work) {
    long small = allocatedBy(work, shape.ofSize(size));
    long large = allocatedBy(work, shape.ofSize(4 * size));
    assertTrue(large <= 5 * small, small + " bytes, and then " + large);
  }

  private static long allocatedBy(Consumer<String> work, String text) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.accept(text);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
