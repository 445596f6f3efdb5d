package gtlc.lab.difftest;

import gtlc.lab.engine.Subject;

/** Puts a program to the test, under its strategy. Several threads may call it at once. */
public interface Tester {
  Verdict generated(Subject program, int number);

  Verdict given(Subject program);
}
