package gtlc.backend.ir.core;

import gtlc.castinsert.term.Label;
import gtlc.frontend.type.Type;

/** A cast as the source has it, which is what blame reports. */
public record Origin(Label label, Type from, Type to) {}
