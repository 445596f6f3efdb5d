/** Derivations and verdicts, written out for people to read. */
@NullMarked
package gtlc.reference.paper.report;

import org.jspecify.annotations.NullMarked;
