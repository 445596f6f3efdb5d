package gtlc.reference.paper.report;

import gtlc.reference.paper.logic.Truth;

/** The answer to a question about two terms, with its explanation in whole lines. */
public record Report(Truth answer, String text) {}
