package gtlc.frontend.tree;

import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;

/** One binding of a name. Uses point to it, so identity tells apart variables with one name. */
public final class Variable {
  private final String name;
  private final Type type;
  private final Span span;

  public Variable(String name, Type type, Span span) {
    this.name = name;
    this.type = type;
    this.span = span;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** Where the name is bound. A variable that the compiler made has the place it was made for. */
  public Span span() {
    return span;
  }

  @Override
  public String toString() {
    return name;
  }
}
