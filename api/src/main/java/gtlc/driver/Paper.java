package gtlc.driver;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Sources;
import gtlc.reference.paper.report.PrecisionReport;
import gtlc.reference.paper.report.RelationReport;
import gtlc.reference.paper.report.Report;
import gtlc.reference.paper.typing.CoreTerm;

/** The paper's relations, on terms of its core calculus. */
public final class Paper {
  public static final int LARGEST_STEP_INDEX = RelationReport.LARGEST_INDEX;

  private Paper() {}

  /** Reads a program in either language, which must be one core term once its casts are in. */
  public static Checked<CoreTerm> coreTerm(Sources sources) {
    return DeepStack.call(
        () ->
            Driver.castTerm(sources).flatMap(term -> CoreTerm.of(sources.main(), term.program())));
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
