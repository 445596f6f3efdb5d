package gtlc.lab.engine;

/** The ways to run a program. To add one, name it here and give it a case in {@link Engines}. */
public enum Engine {
  /** What the others are compared with. It takes part in every trial. */
  INTERPRETER("the interpreter"),
  TREE("the evaluator of the typed tree"),
  /** It is slow, so it takes part only if the program and its run are short. */
  STEPPER("the small-step semantics"),
  REREAD("the cast term, printed and read back"),
  O0("compiled code at -O0"),
  OPTIMIZED("optimised code");

  private final String description;

  Engine(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
