package gtlc.castinsert.read;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Makes the lexer remember its moves on every character. ANTLR remembers those on ASCII alone, and
 * works out the others afresh each time, which is slow where most tokens are like ★ and ⟨.
 */
final class UnicodeAutomaton extends LexerATNSimulator {
  private record Move(int state, int character) {}

  private final Map<Move, DFAState> targets = new HashMap<>();

  UnicodeAutomaton(CastLexer lexer) {
    super(lexer, CastLexer._ATN, CastLexer._decisionToDFA, CastLexer._sharedContextCache);
  }

  @Override
  protected DFAState computeTargetState(CharStream input, DFAState state, int character) {
    return targets.computeIfAbsent(
        new Move(state.stateNumber, character),
        move -> super.computeTargetState(input, state, character));
  }
}
