package gtlc.reference.paper.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import gtlc.reference.Texts;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.report.PrecisionReport;
import gtlc.reference.paper.report.Report;
import gtlc.reference.paper.typing.CoreTerm;
import gtlc.reference.paper.typing.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecisionTest {
  private static void check(Truth answer, String less, String more, String expected) {
    Report report = PrecisionReport.of(Terms.core(less), Terms.core(more));
    assertEquals(answer, report.answer(), report.text());
    assertTrue(report.text().contains(expected), report.text());
  }

  @Test
  void printsTheDerivation() {
    check(
        Truth.TRUE,
        "(λ x : ★ . x) · 1⟨Int!⟩",
        "(λ y : Int . y) · 1",
        """
        ⊑-app     [] ⊩ (λ x : ★ . x) · 1⟨Int!⟩  ⊑  (λ y : Int . y) · 1  ⦂  ★ ⊑ Int
        ├─ ⊑-lam     [] ⊩ λ x : ★ . x  ⊑  λ y : Int . y  ⦂  (★ ⇒ ★) ⊑ (Int ⇒ Int)
        │  └─ ⊑-var     [x/y : ★ ⊑ Int] ⊩ x  ⊑  y  ⦂  ★ ⊑ Int
        └─ ⊑-inj-L   [] ⊩ 1⟨Int!⟩  ⊑  1  ⦂  ★ ⊑ Int
           └─ ⊑-lit     [] ⊩ 1  ⊑  1  ⦂  Int ⊑ Int
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                       | blame Bool                  | at Int ⊑ Int
          λ x : ★ . 1             | λ x : Int . blame ★         | at (★ ⇒ Int) ⊑ (Int ⇒ Int)
          (λ x : ★ . x) · 1⟨Int!⟩ | (λ x : Int . x) · blame Int | at ★ ⊑ Int
          (λ x : Int . x) · 1     | (blame Int ⇒ ★) · 1         | at Int ⊑ Int
          1⟨Int!⟩                 | (blame Int)⟨Int!⟩⟨Bool?⟩    | at ★ ⊑ Bool
          blame Int               | blame ★                     | at Int ⊑ Int
          """)
  void blameOnTheRightTakesTheTypeThatItNeeds(String less, String more, String types) {
    check(Truth.TRUE, less, more, types);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          λ x : ★ . λ y : ★ . x | λ x : ★ . λ y : ★ . y | ⊑-var needs the same variable
          1                     | 2                     | ⊑-lit needs the same constant
          (λ x : Int . x) · 1   | (λ x : Int . x) · 2   | left   1  ⦂  Int
          (λ x : Int . x) · 1   | 1                     | an application on the left and a constant
          λ x : Int . 1         | λ x : ★ . 1           | ⊑-lam needs Int ⊑ ★
          1⟨Int!⟩               | true                  | ⊑-inj-L needs Int ⊑ Bool
          1                     | 1⟨Int!⟩               | ⊑-inj-R needs the left term to have type ★
          1⟨Int!⟩⟨Bool?⟩        | 1                     | ⊑-proj-L needs Bool ⊑ Int
          1                     | 1⟨Int!⟩⟨Int?⟩         | ⊑-proj-R needs the left term to have type ★
          λ x : ★ . x           | λ x : ★ . (blame Int)⟨Int!⟩ | ⊑-blame needs blame to take
          blame Int             | 1                     | blame on the left and a constant
          """)
  void eachRuleSaysNo(String less, String more, String reason) {
    check(Truth.FALSE, less, more, reason);
  }

  @Test
  void overlappingRulesDoNotMultiplyTheWork() {
    String casts = "⟨Int?⟩⟨Int!⟩";
    String many = casts.repeat(500);
    check(Truth.TRUE, "1⟨Int!⟩" + many, "1⟨Int!⟩" + many, "is derivable");
    check(Truth.FALSE, "1⟨Int!⟩" + many, "2⟨Int!⟩" + many, "⊑-lit needs");
    String some = casts.repeat(100);
    check(
        Truth.FALSE, "1⟨Int!⟩⟨Bool?⟩⟨Bool!⟩" + some, "1⟨Int!⟩" + some, "⊑-inj-L needs Bool ⊑ Int");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.cast | λ x : Int . #+(x, 1)       | t.cast:1:13: error: the primitive `+`
          t.cast | λ (x : ★, y : ★) . x       | t.cast:1:1: error: a function of 2 parameters
          t.cast | λ x : μ X . X ⇒ ★ . 1      | t.cast:1:1: error: the type X ⇒ ★
          t.cast | let x = 1 in x             | t.cast:1:1: error: a program with statements
          t.gtlc | (if #t 1 2)                | t.gtlc:1:1: error: a conditional
          """)
  void anAdditionIsRefused(String file, String text, String start) {
    Source source = Source.of(file, text);
    Diagnostic refusal = CoreTerm.of(source, Texts.program(source)).diagnostics().get(0);
    assertTrue(refusal.render().startsWith(start), refusal.render());
    assertTrue(refusal.render().contains("gtlc guarantee"));
  }
}
