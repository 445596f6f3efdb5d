package gtlc.backend.ir.represented;

import gtlc.backend.ir.Lists;
import gtlc.runtime.value.Tags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The closures of one family, which are all called alike. A call through it can reach just those
 * that are made at this representation. It is known by its identity, and may contain itself.
 */
public final class Protocol implements Rep {
  private final int arity;
  private final boolean wrapped;
  private List<Rep> parameters = List.of();
  private Rep result = Scalar.ANY;

  private final Protocol receiver;
  private final int message;

  public Protocol(int arity, boolean wrapped) {
    this(arity, wrapped, null, 0);
  }

  private Protocol(int arity, boolean wrapped, @Nullable Protocol receiver, int message) {
    this.arity = arity;
    this.wrapped = wrapped;
    this.receiver = receiver == null ? this : receiver;
    this.message = message;
  }

  /** A further way to call these closures, with its own number. See Note [Messages]. */
  public Protocol message(int number, List<Rep> takes, Rep gives) {
    Protocol sent = new Protocol(takes.size(), false, this, number);
    sent.define(takes, gives);
    return sent;
  }

  /** The closures that are called in this way. Only a message has others than its own. */
  public Protocol receiver() {
    return receiver;
  }

  public boolean isMessage() {
    return !receiver.equals(this);
  }

  public int messageNumber() {
    return message;
  }

  /** Ties the knot. */
  public void define(List<Rep> takes, Rep gives) {
    parameters = takes;
    result = gives;
  }

  /** As the program sees it. Many arguments travel in one array, which is one parameter. */
  public int arity() {
    return arity;
  }

  @Override
  public int tag() {
    return Tags.function(arity);
  }

  public boolean takesArray() {
    return arity != parameters.size();
  }

  /** Whether a wrapper may stand in for one of the closures. */
  public boolean isWrapped() {
    return wrapped;
  }

  public List<Rep> parameters() {
    return parameters;
  }

  public Rep result() {
    return result;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }

  @Override
  public boolean isSmall() {
    return false;
  }

  @Override
  public String text() {
    return "closure<" + outline(parameters) + " -> " + outline(List.of(result)) + ">";
  }

  /** One level of parts, since the whole may be endless. */
  static String outline(List<Rep> parts) {
    return String.join(" ", Lists.map(parts, part -> part instanceof Scalar ? part.text() : "ref"));
  }
}
