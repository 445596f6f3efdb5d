package gtlc.frontend.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Program;
import java.util.List;

/** What must hold of the front end's answer to any input at all. */
public final class Robustness {
  private Robustness() {}

  /** Gives whether the input was accepted. */
  public static boolean verify(Checked<Program> answer) {
    if (answer instanceof Checked.Accepted<Program> accepted) {
      staysWellTypedWhenLoosened(accepted.value().files(), accepted.value().writtenTypes());
      return true;
    }
    assertFalse(answer.diagnostics().isEmpty());
    Span previous = answer.diagnostics().get(0).span();
    for (Diagnostic error : answer.diagnostics()) {
      boolean isInOneFile = previous.source().equals(error.span().source());
      assertTrue(!isInOneFile || Span.compareStarts(previous, error.span()) <= 0);
      previous = error.span();
      String message = error.render();
      assertTrue(message.startsWith(error.span() + ": error: "), message);
      assertTrue(message.chars().noneMatch(c -> c != '\n' && Character.isISOControl(c)), message);
    }
    return false;
  }

  /** The static half of the gradual guarantee, which also needs each type's span to be exact. */
  private static void staysWellTypedWhenLoosened(Bundle files, List<Program.WrittenType> types) {
    for (Program.WrittenType type : types) {
      String text = Snippets.loosen(type.span());
      Bundle loosened =
          files.map(
              file -> file.equals(type.span().source()) ? Source.of(file.name(), text) : file);
      assertEquals(List.of(), Frontend.check(loosened).diagnostics(), text);
      staysWellTypedWhenLoosened(files, type.parts());
    }
  }
}
