package gtlc.lab.foreign;

import gtlc.lab.engine.Subject;

/** Something that runs programs and is not gtlc. {@link ShellCommand} is the real one. */
public interface Implementation {
  /** It is stopped once it has written more than this many bytes of output. */
  Execution run(Subject program, int mostOutput);
}
