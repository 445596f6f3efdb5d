package gtlc.runtime.value;

/** A value that has a class of ours: a function, a tuple, a box, a guard or a cell. */
public abstract class Tagged {
  protected Tagged() {}

  /** The ground type, as one of the {@link Tags}. */
  public abstract int tag();
}
