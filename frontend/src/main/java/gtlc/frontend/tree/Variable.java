package gtlc.frontend.tree;

import gtlc.frontend.type.Type;

/** One binding of a name. Uses point to it, so identity tells apart variables with one name. */
public final class Variable {
  private final String name;
  private final Type type;

  public Variable(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  @Override
  public String toString() {
    return name;
  }
}
