package gtlc.reference.paper.relation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.report.RelationReport;
import gtlc.reference.paper.report.Report;
import gtlc.reference.paper.typing.CoreTerm;
import gtlc.reference.paper.typing.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelationTest {
  private static CoreTerm term(String text) {
    return Terms.core(text.replace("Ω", Terms.OMEGA).replace("GROWING", Terms.GROWING));
  }

  private static String relate(Truth answer, String less, String more, int k, String expected) {
    Report report = RelationReport.of(term(less), term(more), k, 1000);
    assertEquals(answer, report.answer(), report.text());
    assertTrue(report.text().replaceAll(" +", " ").contains(expected), report.text());
    assertFalse(report.text().contains("prove"));
    return report.text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                     | 2                     | LRᵥ at base⊑ fails: 1 and 2
          1⟨Int!⟩               | true⟨Bool!⟩           | LRᵥ at unk⊑unk fails
          1⟨Int!⟩               | 2⟨Int!⟩               | LRᵥ at unk⊑unk looks under
          1⟨Int!⟩               | true                  | LRᵥ at unk⊑ fails
          1⟨Int!⟩               | 2                     | LRᵥ at unk⊑ looks under
          λ x : Int . x         | λ x : Int . 0         | W′ =
          λ x : ★ . x⟨Int?⟩     | λ x : ★ . 0           | LRᵥ at fun⊑
          1                     | 1⟨Int!⟩               | the types are not related
          blame Int             | 1                     | the left term is blame
          Ω                     | 1                     | the right term is a value
          1⟨Int!⟩               | Ω                     | the left term is a value
          λ f : Int ⇒ Int . f 0 | λ f : Int ⇒ Int . f 1 | LRᵥ at base⊑ fails
          λ f : Int ⇒ Int . (λ y : Int . 0) (f 0) | λ f : Int ⇒ Int . 0 | LRₜ fails
          λ f : ★ ⇒ Int . f 1⟨Int!⟩ | λ f : ★ ⇒ Int . f true⟨Bool!⟩ | refuted at
          λ x : ★ . λ y : ★ . λ z : ★ . y | λ x : ★ . λ y : ★ . λ z : ★ . z | refuted at
          """)
  void eachClauseOfTheRelationSaysNo(String less, String more, String reason) {
    relate(Truth.FALSE, less, more, 30, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blame Int | 1       | M′ ⇓ → M ⇓ fails
          1⟨Int!⟩   | Ω       | M′ ⇑ → M ⇑ fails
          1⟨Int!⟩   | Ω       | M ⇓ → M′ ⇓ ⊎ M′ ↠ blame fails
          Ω         | 1       | M ⇑ → M′ ⇑⊎blame fails
          blame ★   | Ω       | M ↠ blame → M′ ↠ blame fails
          1⟨Int!⟩   | Ω       | ≼ ⊨ M ⊑ M′ for 30 fails
          Ω         | 1       | ≽ ⊨ M ⊑ M′ for 30 fails
          """)
  void eachClauseOfGradualAndOfApproximationSaysNo(String less, String more, String row) {
    relate(Truth.FALSE, less, more, 30, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (λ x : Int . x) · 1 | 1                 | on 0 arguments
          1                   | blame Bool        | on 0 arguments
          Ω                   | GROWING           | on 0 arguments
          λ x : Bool . x      | λ x : Bool . (λ y : Bool . y) x | on 2 arguments
          λ x : ★ . x         | λ x : ★ . x⟨Int?⟩ | arguments
          """)
  void relatesMoreThanPrecisionDoes(String less, String more, String count) {
    assertTrue(relate(Truth.TRUE, less, more, 30, count).contains("held for 30 steps"));
  }

  @Test
  void aRunThatOutlastsItsFuelIsInconclusive() {
    relate(Truth.UNKNOWN, "1⟨Int!⟩", "GROWING", 30, "still reducing after 1000 steps");
    relate(Truth.UNKNOWN, "GROWING", "1", 30, "inconclusive");
  }

  @Test
  void eachLaterTakesOneFromTheIndex() {
    relate(Truth.TRUE, "1", "2", 0, "held for 0 steps");
    relate(Truth.TRUE, "1⟨Int!⟩", "2⟨Int!⟩", 1, "held for 1 steps");
    relate(Truth.FALSE, "1⟨Int!⟩", "2⟨Int!⟩", 2, "≼ refuted");
    // At unk⊑, only ≼ looks under the injection later.
    relate(Truth.FALSE, "1⟨Int!⟩", "2", 1, "≼ not refuted\n ≽ refuted");
    relate(Truth.FALSE, "(λ x : Int . x) · 1", "2", 1, "≼ not refuted\n ≽ refuted");
    relate(Truth.FALSE, "1", "(λ x : Int . x) · 2", 1, "≽ not refuted");
  }
}
