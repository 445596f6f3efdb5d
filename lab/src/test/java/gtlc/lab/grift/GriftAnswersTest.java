package gtlc.lab.grift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class GriftAnswersTest {
  @Test
  void hidesTuplesAndDynamicValuesAlsoAfterPrintedText() {
    assertEquals(
        "Int : 1\n7Dynamic : ?\nTuple : ?\n#t\n",
        GriftAnswers.asGriftPrints("Int : 1\n7Dynamic : ()\nTuple : (tuple 1 #\\newline)\n#t\n"));
  }

  @Test
  void comparesWhatEveryConfigurationShows() {
    String typed = GriftAnswers.comparable("12Unit : ()\nInt : 3\nMVector : ?\n");
    assertEquals(
        typed, GriftAnswers.comparable("12Dynamic : ?\nDynamic : 3\nDynamic : #<vector>\n"));
    assertNotEquals(typed, GriftAnswers.comparable("13Unit : ()\nInt : 3\nMVector : ?\n"));
    assertNotEquals(typed, GriftAnswers.comparable("12Unit : ()\nInt : 3\n"));
  }
}
