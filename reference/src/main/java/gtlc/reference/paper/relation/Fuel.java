package gtlc.reference.paper.relation;

/** The paper's ↠ has no bound, so each run gets one here. Also counts the work of all the runs. */
public final class Fuel {
  private final long stepsPerRun;
  private long spent;

  public Fuel(long stepsPerRun) {
    this.stepsPerRun = stepsPerRun;
  }

  long stepsPerRun() {
    return stepsPerRun;
  }

  long spent() {
    return spent;
  }

  void spend(long work) {
    spent += work;
  }
}
