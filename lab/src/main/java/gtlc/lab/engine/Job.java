package gtlc.lab.engine;

import java.util.List;

/**
 * A request to run a program in the interpreter and in some other engines.
 *
 * @param steps the budget of each engine that counts its steps
 * @param comparable whether to print each result as Dynamic, as the guarantee compares them
 */
public record Job(Subject subject, List<Engine> others, long steps, boolean comparable, Care care) {
  public Job(Subject subject, List<Engine> others, long steps, boolean comparable) {
    this(subject, others, steps, comparable, Care.FULL);
  }
}
