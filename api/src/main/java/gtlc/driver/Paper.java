package gtlc.driver;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.source.Span;
import gtlc.reference.paper.report.PrecisionReport;
import gtlc.reference.paper.report.RelationReport;
import gtlc.reference.paper.report.Report;
import gtlc.reference.paper.typing.CoreTerm;

/** The paper's relations, on terms of its core calculus. */
public final class Paper {
  public static final int LARGEST_STEP_INDEX = RelationReport.LARGEST_INDEX;

  /** What to tell someone who gives types in the place of terms. */
  public static final String FOR_TYPES = "`gtlc types A B` says which of two types is more precise";

  private Paper() {}

  /** Reads a program in either language, which must be one core term once its casts are in. */
  public static Checked<CoreTerm> coreTerm(Sources sources) {
    Source main = sources.main();
    Checked<CoreTerm> term =
        DeepStack.call(
            () -> Driver.castTerm(sources).flatMap(read -> CoreTerm.of(main, read.program())));
    if (term.diagnostics().isEmpty() || !Questions.isType(main)) {
      return term;
    }
    String text = main.text();
    Span place =
        main.span(text.length() - text.stripLeading().length(), text.stripTrailing().length());
    return new Checked.Rejected<>(
        Code.OUTSIDE_CORE.at(place, "this is a type, not a term").withHint(FOR_TYPES));
  }

  /** Decides whether the first term is less precise than the second. */
  public static Report precision(CoreTerm less, CoreTerm more) {
    return DeepStack.call(() -> PrecisionReport.of(less, more));
  }

  /** Tests the logical relation at a step index, reducing no one term past the given steps. */
  public static Report relate(CoreTerm less, CoreTerm more, int stepIndex, long stepsPerRun) {
    return DeepStack.call(() -> RelationReport.of(less, more, stepIndex, stepsPerRun));
  }
}
