package gtlc.runtime.failure;

/** A thread that wants to hear of a failure at once, and not only when its frames have unwound. */
public interface Witness {
  void witness(Throwable failure);
}
