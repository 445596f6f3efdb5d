package gtlc.frontend.tree;

/** The forms that the typed tree says with others. */
public enum Sugar {
  LET_STAR("let*"),
  NAMED_LET("named let"),
  WHEN("when"),
  UNLESS("unless"),
  INNER_DEFINE("inner define");

  private final String description;

  Sugar(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Whether it is an {@code if} whose arms must give unit, even in an untyped module. */
  public boolean isOneArmed() {
    return this == WHEN || this == UNLESS;
  }
}
