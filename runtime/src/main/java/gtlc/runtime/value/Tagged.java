package gtlc.runtime.value;

/** A value that has a class of ours: a function, a tuple, a box or a guard. */
public abstract class Tagged {
  protected Tagged() {}

  /** The ground type, as one of the {@link Tags}. */
  public abstract int tag();
}
