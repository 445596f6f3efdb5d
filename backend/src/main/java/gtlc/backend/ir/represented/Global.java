package gtlc.backend.ir.represented;

/** A static variable, known by its identity. */
public final class Global {
  private final String name;
  private final Rep rep;
  private final boolean constant;

  public Global(String name, Rep rep, boolean constant) {
    this.name = name;
    this.rep = rep;
    this.constant = constant;
  }

  public String name() {
    return name;
  }

  public Rep rep() {
    return rep;
  }

  /** Whether it is written once and may keep its value for ever, so that the JIT can fold it. */
  public boolean isConstant() {
    return constant;
  }
}
