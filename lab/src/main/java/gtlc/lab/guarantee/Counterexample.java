package gtlc.lab.guarantee;

import gtlc.lab.engine.Subject;

/**
 * Two versions of a program that break the guarantee. They are one and the same if the engines
 * disagree on it.
 *
 * @param outcomes indented lines that show what happened
 */
public record Counterexample(String problem, Subject less, Subject more, String outcomes) {}
