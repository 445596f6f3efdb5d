package gtlc.castinsert.lint;

import gtlc.castinsert.term.CastProgram;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.type.Type;

/**
 * Checks what the back end and the interpreter take for granted: that a term is well typed, that
 * each variable is bound once and used in scope, that each mark holds its cast's expansion, and
 * that no guard or tightening stands outside a mark.
 */
public final class Lint {
  private Lint() {}

  /**
   * Checks a whole program.
   *
   * @throws Violation at the first rule that fails
   */
  public static void check(CastProgram program) {
    Scoping scoping = new Scoping();
    Typing typing = new Typing(program.strategy());
    for (Term.Statement statement : program.statements()) {
      scoping.check(statement);
      typing.check(statement);
    }
  }

  /**
   * Checks a closed term of the default strategy, and gives its type.
   *
   * @throws Violation at the first rule that fails
   */
  public static Type typeOf(Term term) {
    new Scoping().check(term);
    return new Typing(Strategy.MERGED).typeOf(term);
  }

  /** A rule that does not hold. */
  public static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;
    private final transient Term term;

    Violation(String rule, Term term, String reason) {
      super("rule " + rule + " fails: " + reason);
      this.rule = rule;
      this.term = term;
    }

    /** The name of the rule. The core's are the paper's, such as ⊢· and ⊢⟨!⟩. */
    public String rule() {
      return rule;
    }

    /** The subterm at fault. */
    public Term term() {
      return term;
    }
  }
}
