package gtlc.backend.ir.closed;

import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import java.util.List;

/** A kind of closure: how it is called, and what it holds. It is known by its identity. */
public final class Lambda {
  /** What the closure is for. */
  public enum Role {
    /** A function of the program. */
    FUNCTION,
    /** It holds another closure and a chain of casts. See Note [Merging casts]. */
    WRAPPER,
    /** It holds the operands of a call. See Note [Tail calls]. */
    SUSPENSION
  }

  private final Role role;
  private final Protocol protocol;
  private final List<Rep> captured;

  public Lambda(Role role, Protocol protocol, List<Rep> captured) {
    this.role = role;
    this.protocol = protocol;
    this.captured = captured;
  }

  public Role role() {
    return role;
  }

  public Protocol protocol() {
    return protocol;
  }

  public List<Rep> captured() {
    return captured;
  }
}
