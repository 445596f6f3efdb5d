package gtlc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import gtlc.backend.ir.Level;
import gtlc.backend.load.CompiledProgram;
import gtlc.driver.CastTerm;
import gtlc.driver.Driver;
import gtlc.frontend.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Programs past each limit of the class file format run in every engine. */
class LargeProgramsTest {
  private static final int DEEP = 10_000;
  private static final int WIDE = 1_000;
  private static final int HUGE_METHOD_BYTES = 8_000;

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining("\n"));
  }

  private static String nest(String open, String core, String close) {
    return open.repeat(DEEP) + core + close.repeat(DEEP);
  }

  static List<Arguments> longBodies() {
    String body = "(box-set! b (+ (unbox b) x))\n".repeat(50_000);
    return List.of(
        arguments(
            "a long body in a loop",
            "(let ([b (box 0)]) (repeat (x 0 3) (sum 0) " + body + " (unbox b)))",
            "Int : 150000"),
        arguments(
            "a long body in a closure that calls itself in tail position",
            "(define (make [b : (Ref Int)]) (lambda ([x : Int]) "
                + (body + " (if (= x 0) (unbox b) ((make b) (- x 1)))))")
                + "((make (box 0)) 100)",
            "Dynamic : 252500000"),
        arguments(
            "100,000 constants and globals",
            "(define (id [n : Int]) : Int n)"
                + each(100_000, i -> "(define c" + i + " (id " + (1_000_000_000_000L + i) + "))")
                + "(- c99999 c0)",
            "Int : 99999"),
        arguments(
            "20,000 functions in a group",
            each(
                    20_000,
                    i ->
                        "(define (f%d n) (if (= n 0) %d (f%d (- n 1))))"
                            .formatted(i, i, (i + 1) % 20_000))
                + "(f0 100003)",
            "Dynamic : 3"),
        arguments(
            "a switch of 10,000 arms",
            "(define (f [k : Int]) : Int (switch k "
                + each(DEEP, i -> "[(" + 3 * i + " " + (-1 - i * 100_000_000_000L) + ") " + i + "]")
                + " [else -1])) (tuple (f 0) (f 1) (f 29997) (f 30000) (f -300000000001))",
            "Tuple : (tuple 0 -1 9999 -1 3)"),
        arguments(
            "very long names",
            "(define (Na Nb) (lambda () Nb)) (define Nc (Na 7)) ((lambda () (Nc)))"
                .replace("N", "n".repeat(100_000)),
            "Dynamic : 7"));
  }

  static List<Arguments> wide() {
    String names = each(WIDE, i -> "p" + i);
    String numbers = each(WIDE, String::valueOf);
    return List.of(
        arguments(
            "1,000 parameters, direct and through Dyn",
            ("(define (f " + each(WIDE, i -> "[p" + i + " : Int]") + ") : Int (- p999 p1))")
                + "(define g (unbox (box (ann f Dyn))))"
                + ("(tuple (f " + numbers + ") (g " + numbers + "))"),
            "Tuple : (tuple 998 998)"),
        arguments(
            "1,000 captured variables",
            ("(define (f y) (let (" + each(WIDE, i -> "[p" + i + " (+ y " + i + ")]") + ")")
                + ("(lambda () (tuple " + names + ")))) (tuple-proj ((f 1)) 999)"),
            "Dynamic : 1000"),
        arguments(
            "1,000 fields through Dyn",
            ("(define t (ann (tuple " + numbers + ") Dyn))")
                + ("(+ (tuple-proj t 999) (tuple-proj (ann t (Tuple " + "Int ".repeat(WIDE))
                + ")) 500))",
            "Int : 1499"),
        arguments(
            "a type that doubles 40 times",
            "(define t0 (tuple 1 1))"
                + each(40, i -> "(define t%d (tuple t%d t%d))".formatted(i + 1, i, i))
                + "(if (= 0 (vector-length (vector 0 0))) 1 (begin (ann t40 Dyn) 2))",
            "Int : 1"));
  }

  static List<Arguments> deep() {
    return List.of(
        arguments("nested operands", nest("(+ 1 ", "0", ")"), "Int : 10000"),
        arguments("nested loops", nest("(repeat (i 0 1) (a 0) ", "(+ a 1)", ")"), "Int : 1"),
        arguments(
            "nested lets that all stay live",
            "(define (f [x0 : Int]) "
                + each(DEEP, i -> "(let ([x" + (i + 1) + " (+ x" + i + " 1)])")
                + ("(tuple " + each(DEEP, i -> "x" + i) + ")" + ")".repeat(DEEP) + ")")
                + "(tuple-proj (f 1) 9999)",
            "Dynamic : 10000"),
        arguments(
            "nested lambdas that capture from every level",
            "(define f "
                + each(DEEP, i -> "(lambda ([x" + i + " : Int])")
                + ("(tuple-proj (tuple " + each(DEEP, i -> "x" + i) + ") 5)" + ")".repeat(DEEP))
                + (")" + "(".repeat(DEEP) + "f " + each(DEEP, i -> i + ")")),
            "Int : 5"),
        arguments(
            "nested casts",
            "(define (f g) "
                + nest("(ann (ann ", "g", " Dyn) (Int -> Int))")
                + ") ((f (λ (x) x)) 4)",
            "Dynamic : 4"),
        arguments(
            "a nested type",
            ("(tuple-proj (ann (ann " + nest("(tuple 1 ", "0", ")") + " Dyn) ")
                + (nest("(Tuple Int ", "Int", ")") + ") 0)"),
            "Int : 1"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"longBodies", "wide", "deep"})
  void runsInEveryEngine(String name, String text, String result) throws IOException {
    CastTerm program = Driver.castTerm(Source.of("large.gtlc", text)).orElseThrow();
    Run expected = new Run(0, result + "\n", "");
    assertEquals(
        expected, Run.of((in, out) -> program.interpret(in, out, Long.MAX_VALUE), new byte[0]));
    for (Level level : Level.values()) {
      CompiledProgram compiled = program.at(level).checkedClasses();
      assertEquals(expected, Run.of(compiled::run, new byte[0]), name + " at " + level);
      int longest = longestFunction(compiled.jar());
      assertTrue(longest > 0 && longest < HUGE_METHOD_BYTES, "a method has " + longest + " bytes");
    }
  }

  /**
   * Every 100th element of an A and every 101st of a B is a Dyn. So the cast has 10,100 different
   * steps, most of which the compiler leaves to the runtime, and an Int passes only where both are.
   */
  @ParameterizedTest
  @CsvSource({"10100, 0", "20200, 0", "100, 1", "10000, 1", "20100, 1"})
  void aCastBetweenLongCyclesChecksEachStep(int flawAt, int status) {
    String text =
        ("(define-type A (Tuple Dyn (-> " + "(Tuple Bool (-> ".repeat(99) + "A")
            + ("))".repeat(100) + ")\n")
            + ("(define-type B (Tuple Dyn (-> " + "(Tuple Bool (-> ".repeat(100) + "B")
            + ("))".repeat(101) + ")\n")
            + """
            (define flaw (read-int))
            (define (from [n : Int]) : Dyn
              (tuple (if (= n flaw) (ann n Dyn) (ann #t Dyn)) (lambda () (from (+ n 1)))))
            (define (skip stream [n : Int]) (if (= n 0) 0 (skip ((tuple-proj stream 1)) (- n 1))))
            (skip (ann (ann (from 0) A) B) 21000)
            """;
    CastTerm program = Driver.castTerm(Source.of("large.gtlc", text)).orElseThrow();
    byte[] input = Integer.toString(flawAt).getBytes(UTF_8);
    Run expected = Run.of((in, out) -> program.interpret(in, out, Long.MAX_VALUE), input);
    assertEquals(status, expected.status(), expected.errors());
    for (Level level : Level.values()) {
      assertEquals(expected, Run.of(program.at(level).checkedClasses()::run, input), "" + level);
    }
  }

  /** In bytes, leaving out the two methods that run once at the end. */
  private static int longestFunction(byte[] jar) throws IOException {
    int longest = 0;
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry; (entry = entries.getNextEntry()) != null; ) {
        if (entry.getName().startsWith("program/")) {
          longest = Math.max(longest, new CodeMeter(entries.readAllBytes()).measure());
        }
      }
    }
    return longest;
  }

  private static final class CodeMeter extends ClassReader {
    private int longest;

    CodeMeter(byte[] classFile) {
      super(classFile);
    }

    int measure() {
      accept(
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              boolean runsOnce = name.equals("clear") || name.equals("data");
              return runsOnce ? null : new MethodVisitor(Opcodes.ASM9) {};
            }
          },
          SKIP_DEBUG | SKIP_FRAMES);
      return longest;
    }

    @Override
    protected void readBytecodeInstructionOffset(int offset) {
      longest = Math.max(longest, offset);
    }
  }
}
