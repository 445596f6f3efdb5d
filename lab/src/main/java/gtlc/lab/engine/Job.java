package gtlc.lab.engine;

import java.util.List;

/**
 * A request to run a program in the interpreter and in some other engines.
 *
 * @param steps the budget of each engine that counts its steps
 * @param comparable whether to print each result as Dynamic, as the guarantee compares them
 * @param graceMillis the processor time that compiled code always gets before it counts as hanging
 */
public record Job(
    Subject subject, List<Engine> others, long steps, boolean comparable, long graceMillis) {
  /** Long enough for any pause of the JVM. */
  public static final long AMPLE_GRACE_MILLIS = 2000;

  public Job(Subject subject, List<Engine> others, long steps, boolean comparable) {
    this(subject, others, steps, comparable, AMPLE_GRACE_MILLIS);
  }
}
