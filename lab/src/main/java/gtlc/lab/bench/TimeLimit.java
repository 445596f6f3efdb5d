package gtlc.lab.bench;

import java.time.Instant;

/** Stops a benchmark before the first run that would start after a deadline. */
public final class TimeLimit implements Bench.Observer {
  private final Instant deadline;
  private final Bench.Observer next;
  private int planned = -1;

  public TimeLimit(Instant deadline, Bench.Observer next) {
    this.deadline = deadline;
    this.next = next;
  }

  @Override
  public void notice(String text) {
    next.notice(text);
  }

  @Override
  public void compiling(String program, int done, int total) {
    next.compiling(program, done, total);
  }

  @Override
  public boolean proceed(String program, int remaining) {
    // However short the limit, something gets done, so that repeating the command ends.
    boolean advanced = remaining < planned || (planned == 0 && remaining == 0);
    planned = Math.max(planned, remaining);
    return !(advanced && Instant.now().isAfter(deadline)) && next.proceed(program, remaining);
  }
}
