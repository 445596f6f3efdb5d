package gtlc.castinsert.read;

import static gtlc.castinsert.insert.Fixtures.oneLine;
import static gtlc.castinsert.insert.Fixtures.read;
import static gtlc.castinsert.insert.Fixtures.rejection;
import static gtlc.castinsert.insert.Fixtures.result;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.insert.Fixtures;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Term;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CastReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '$',
      textBlock =
          """
          ((λ x : ★ . x ⟨Int?⟩) · 1 ⟨Int!⟩)  -- a comment | (λ x : ★ . x⟨Int?⟩) · 1⟨Int!⟩
          ((\\x : * . x <Int?>) (1 <Int!>))    | (λ x : ★ . x⟨Int?⟩) · 1⟨Int!⟩
          (λ f : ★ ⇒ ★ . f ⟨★⇒★!⟩) · (λ y : ★ . blame ★) | (λ f : ★ ⇒ ★ . f⟨★ ⇒ ★!⟩) · (λ y : ★ . blame ★)
          (\\x:*.x)<*->*!><*->*?>              | (λ x : ★ . x)⟨★ ⇒ ★!⟩⟨★ ⇒ ★?⟩
          ƛx:ℕ.ƛy:𝔹.0                          | λ x : Int . λ y : Bool . 0
          \\f:Int->Int->Int.f -1 2--3          | λ f : Int ⇒ Int ⇒ Int . f · -1 · 2
          \\f:(*->*)->*.f \\x:*.x              | λ f : (★ ⇒ ★) ⇒ ★ . f · (λ x : ★ . x)
          \\x:Int.1.5                          | λ x : Int . 1.5
          \\x':Int.\\a-b:Char.x'               | λ x' : Int . λ a-b : Char . x'
          blame Int -> Bool 3                  | (blame Int ⇒ Bool) · 3
          blame * <Int?>                       | (blame ★)⟨Int?⟩
          \\f:(Int,Bool)->()->Unit.f(1,true)() | λ f : (Int, Bool) ⇒ () ⇒ Unit . f · (1, true) · ()
          #<(#-(1,-2),#*(3,4))                 | #<(#-(1, -2), #*(3, 4))
          -9223372036854775808                 | -9223372036854775808
          (let x = 1 let x = x in x)           | let x : Int = 1 let x_2 : Int = x in x_2
          \\s:μX.()->X.s()                     | type X = () ⇒ X λ s : X . s · ()
          """)
  void reads(String text, String expected) {
    assertEquals(expected, oneLine(CastPrinter.print(result(read(text)))));
  }

  @Test
  void anEmptyFileIsAnEmptyProgram() {
    assertEquals(List.of(), read("-- nothing").statements());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void blameWithNoLabelIsWhereItIsWritten(String newline) {
    Term.Project project = (Term.Project) result(read("-- 𝔹" + newline + "(blame ★) ⟨𝔹?⟩"));
    assertEquals("t.cast:2:11", project.label().span().toString());
    assertEquals("t.cast:2:2", ((Term.Blame) project.operand()).label().span().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '$',
      textBlock =
          """
          \\x:Int. y                        | 9  | rule ⊢` fails: `y` is not in scope
          (\\x:Int. x) true                 | 13 | rule ⊢· fails: the argument has type Bool, but must have type Int
          1 2                               | 1  | rule ⊢· fails: the callee has type Int, but must be a function
          (\\x:Int. x)(1, 2)                | 1  | rule ⊢· fails: expected 1 argument, got 2
          true<Int!>                        | 1  | rule ⊢⟨!⟩ fails
          1<Int?>                           | 1  | rule ⊢⟨?⟩ fails
          1<[0]?>                           | 1  | rule ⊢⟨[n]?⟩ fails
          tuple(1)[1]                       | 1  | rule ⊢[n] fails: Tuple(Int) has no field 1
          if 1 then 2 else 3                | 4  | rule ⊢if fails
          if true then 2 else unit          | 21 | rule ⊢if fails
          switch 1 case 1 then 'a' else 2   | 22 | rule ⊢switch fails
          let x : Bool = 1                  | 16 | rule ⊢let fails
          letrec x : Bool = 1               | 19 | rule ⊢letrec fails
          repeat i from 0 below 1 with a : Bool = true in i | 49 | rule ⊢repeat fails
          do #+(1, 2.0)                     | 10 | rule ⊢#+ fails
          do #unbox()                       | 4  | rule ⊢#unbox fails: expected 1 argument, got 0
          do #box-set!(#box(1), true)       | 23 | rule ⊢#box-set! fails
          do #vector-ref(#box(1), 0)        | 16 | rule ⊢#vector-ref fails
          guard(#box(1), \\x:Int.x, \\x:Int.x) | 1 | rule ⊢guard fails: a guard may stand only in
          cast[Int ==> Bool](\\x:Int.true)  | 1  | rule ⊢cast fails: Int is not consistent with Bool
          (\\x:Int.x)<Int->Int!>            | 12 | rule ⊢⟨!⟩ fails: only a ground type can be injected
          1<Int!><*?>                       | 9  | rule ⊢⟨?⟩ fails: only a ground type can be injected
          \\x:int.x                         | 4  | there is no type named `int`
          type A = B type B = A             | 6  | `A` is defined as itself
          type Int = Bool                   | 6  | the type `Int` is already defined
          \\(x:Int, x:Int).x                | 10 | `x` is bound twice
          \\x.x                             | 3  | expected `:`, found `.`
          \\x:.x                            | 4  | expected a type, found `.`
          (1                                | 1  | this `(` is never closed
          1)                                | 2  | expected the end of the file, found `)`
          1 · )                             | 5  | expected a term, found `)`
          1<Int>                            | 6  | expected `!` or `?`, found `>`
          1<Int!                            | 7  | expected `⟩`, found the end of the file
          (1, 2)                            | 1  | a list of arguments must follow a function
          blame * "open                     | 9  | this quote is not closed
          9223372036854775808               | 1  | `9223372036854775808` does not fit
          'ab'                              | 1  | a Char is one code point
          '\\u{d800}'                       | 1  | a Char is one code point
          '\\u{110000}'                     | 1  | a backslash must come before
          blame * @0:1                      | 9  | a line or a column counts from 1
          do #plus(1, 2)                    | 4  | there is no operation named `plus`
          """)
  void rejects(String text, int column, String start) {
    Diagnostic error = rejection(text);
    assertTrue(error.message().startsWith(start), error.message());
    assertEquals("t.cast:1:" + column, error.span().toString());
  }

  @Test
  void aTypeErrorIsReportedInTheCastFileWhateverItsSource() {
    assertEquals(
        "t.cast:2:7",
        rejection("source \"p.gtlc\"\nprint #%/@7:7(1, 2)<Int?>\n").span().toString());
  }

  @Test
  void theExamplesInTheManualRead() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "calculus.md"));
    List<String> examples =
        Pattern.compile("```cast\\R(.*?)```", Pattern.DOTALL)
            .matcher(manual)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(examples.isEmpty());
    examples.forEach(example -> Fixtures.roundTrip(read(example)));
  }

  @ParameterizedTest
  @CsvSource({"(blame), blame is written with its type", "#t, the booleans are"})
  void aHabitFromThePaperOrTheSurfaceLanguageGetsAHint(String text, String hint) {
    String message = CastReader.read(Source.of("t.cast", text)).diagnostics().get(0).render();
    assertTrue(message.contains("hint: " + hint), message);
  }

  @Test
  void givesEachVariableThePlaceOfItsName() {
    Term.Lambda lambda = (Term.Lambda) result(read("λ (x : ★, yz : Int) . x"));
    assertEquals("t.cast:1:11", lambda.parameters().get(1).span().toString());
    assertEquals("yz", lambda.parameters().get(1).span().text());
  }
}
