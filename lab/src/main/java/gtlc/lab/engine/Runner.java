package gtlc.lab.engine;

/** Carries out jobs. {@link Worker} is the usual one; tests put faults in between. */
public interface Runner {
  /** Only for the engines that count their steps, since nothing here could stop another. */
  Runner IN_THIS_PROCESS = job -> new Engines(job).run();

  Trial run(Job job);
}
