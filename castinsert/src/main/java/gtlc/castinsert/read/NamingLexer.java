package gtlc.castinsert.read;

import java.util.HashSet;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/**
 * The generated lexer, for which {@code MRef} and {@code MVect} are ordinary names in a text that
 * binds them. Such a text may be older than those types.
 */
final class NamingLexer extends CastLexer {
  private static final Set<String> SHADOWABLE = Set.of("MRef", "MVect");
  private static final Set<Integer> BINDERS = Set.of(TYPE, MU, LET, REPEAT);

  private final Set<String> bound;

  private NamingLexer(String text, Set<String> bound) {
    super(CharStreams.fromString(text));
    this.bound = bound;
    setInterpreter(new UnicodeAutomaton(this));
  }

  static CastLexer of(String text) {
    boolean mayBind = text.contains("MRef") || text.contains("MVect");
    return new NamingLexer(text, mayBind ? new NamingLexer(text, Set.of()).binds() : Set.of());
  }

  /** Reads the whole text. A name is bound after one of a few keywords, or before a colon. */
  private Set<String> binds() {
    Set<String> found = new HashSet<>();
    Token before = nextToken();
    while (before.getType() != Token.EOF) {
      Token token = nextToken();
      if (BINDERS.contains(before.getType()) && SHADOWABLE.contains(token.getText())) {
        found.add(token.getText());
      } else if (token.getType() == COLON && SHADOWABLE.contains(before.getText())) {
        found.add(before.getText());
      }
      before = token;
    }
    return found;
  }

  @Override
  public Token emit() {
    if (getType() == STORE_TYPE && bound.contains(getText())) {
      setType(NAME);
    }
    return super.emit();
  }
}
