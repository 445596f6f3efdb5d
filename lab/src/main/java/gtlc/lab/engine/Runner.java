package gtlc.lab.engine;

/** Carries out jobs. {@link Worker} is the real one; tests put faults in between. */
public interface Runner {
  Trial run(Job job);
}
