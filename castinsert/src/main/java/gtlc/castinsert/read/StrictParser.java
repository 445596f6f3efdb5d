package gtlc.castinsert.read;

import gtlc.castinsert.print.Spelling;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.runtime.launch.DeepThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The generated parser, made to stop with a {@link Rejection} at the first error or limit. */
final class StrictParser extends CastParser {
  /** A low estimate of what a node of the tree takes, with its share of the tokens and terms. */
  private static final int BYTES_PER_NODE = 180;

  private final long nodesThatFit = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE;
  private final Tokens tokens;
  private long nodesInTree;
  private int nesting;
  private int operands;
  private int statementStart;
  private int previous;
  private final List<String> namesDeclared = new ArrayList<>();

  StrictParser(Source source, Tokens tokens) {
    super(new UnbufferedTokenStream<>(lexer(source)));
    this.tokens = tokens;
    removeErrorListeners();
    setErrorHandler(new FirstError());
    setTrimParseTree(true);
    // Two tokens decide every choice in the grammar.
    getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  private static CastLexer lexer(Source source) {
    // ANTLR counts lines by LF alone.
    String text = source.text().replace("\r\n", "\n").replace('\r', '\n');
    return NamingLexer.of(text);
  }

  boolean atStatement() {
    int next = getCurrentToken().getType();
    return next == LET || next == LETREC || next == DO || next == PRINT;
  }

  void startStatement() {
    statementStart = getCurrentToken().getTokenIndex();
    namesDeclared.clear();
  }

  /** Goes to the next statement or result at the margin, and says whether there is one. */
  boolean skipStatement() {
    for (Token next = getCurrentToken(); next.getType() != EOF; next = getCurrentToken()) {
      if (next.getTokenIndex() > statementStart
          && next.getCharPositionInLine() == 0
          && (atStatement() || next.getType() == IN)) {
        return true;
      }
      noteDeclaration(next);
      getTokenStream().consume();
    }
    return false;
  }

  /** The names after a {@code let}, a {@code letrec} or an {@code and} in this statement so far. */
  List<String> namesDeclared() {
    return namesDeclared;
  }

  @Override
  public Token consume() {
    noteDeclaration(getCurrentToken());
    return super.consume();
  }

  private void noteDeclaration(Token token) {
    if ((previous == LET || previous == LETREC || previous == AND)
        && (token.getType() == NAME || token.getType() == QUOTED_NAME)) {
      namesDeclared.add(
          token.getType() == NAME ? token.getText() : Spelling.unquote(token.getText()).orElse(""));
    }
    previous = token.getType();
  }

  @Override
  public void enterRule(ParserRuleContext tree, int state, int rule) {
    DeepThread.poll();
    if (nests(rule) && ++nesting > Limits.MAX_NESTING) {
      throw pastLimit("terms and types may nest at most %,d deep", Limits.MAX_NESTING);
    }
    if ((rule == RULE_atom || rule == RULE_typeOperand) && ++operands > Limits.MAX_TOKENS) {
      throw pastLimit("a file may hold at most %,d terms and types", Limits.MAX_TOKENS);
    }
    // The collector struggles for a long time before it gives up on a full heap, so stop short.
    nodesInTree = tree.getParent() == null ? 1 : nodesInTree + 1;
    if (nodesInTree > nodesThatFit) {
      throw new Rejection(outOfMemory(tokens.span(getCurrentToken())));
    }
    super.enterRule(tree, state, rule);
  }

  @Override
  public void exitRule() {
    if (nests(getContext().getRuleIndex())) {
      nesting--;
    }
    super.exitRule();
  }

  /** Every cycle in the grammar passes through one of these rules. */
  private static boolean nests(int rule) {
    return rule == RULE_term || rule == RULE_type || rule == RULE_typeOperand;
  }

  static Diagnostic outOfMemory(Span span) {
    return Code.LIMIT
        .at(span, "there is not enough memory to read this program")
        .withHint("give Java a larger heap, with -Xmx");
  }

  private Rejection pastLimit(String format, int limit) {
    String message = String.format(Locale.ROOT, format, limit);
    return new Rejection(Code.LIMIT.at(tokens.span(getCurrentToken()), message));
  }

  private Rejection unexpected(Token found, String expected) {
    TerminalNode opener = getContext().getToken(OPEN, 0);
    if (found.getType() == EOF && opener != null && expected.equals(describe(CLOSE))) {
      return new Rejection(
          Code.SYNTAX.at(tokens.span(opener.getSymbol()), "this `(` is never closed"));
    }
    String text = found.getText();
    String message;
    if (found.getType() == STRAY && "\"'`".contains(text)) {
      message = "this quote is not closed on its line";
    } else {
      String seen = found.getType() == EOF ? describe(EOF) : Printable.quote(text);
      message = "expected " + expected + ", found " + seen;
    }
    return new Rejection(Code.SYNTAX.at(tokens.span(found), message).withHint(hint(found)));
  }

  private @Nullable String hint(Token found) {
    Token before = getTokenStream().LT(-1);
    String last = before == null ? "" : before.getText();
    Span span = tokens.span(found);
    String line = span.source().line(span.line());
    int at = span.startOffset() - span.source().offset(span.line(), 1);
    if (line.startsWith("#lang")) {
      return "a `#lang` line belongs to Racket: delete it";
    } else if (isDecimalComma(line, at)) {
      return "write a point in place of the decimal comma";
    } else if (getContext() instanceof DeclarationContext) {
      return "a variable is bound with its type, as in `λ x : ★ . x`";
    } else if (last.equals("blame")) {
      return "blame is written with its type, as in `blame ★` or `blame Int`";
    } else if (last.matches("#(t|f|true|false)")) {
      return "the booleans are `true` and `false`";
    } else if (found.getType() != STRAY) {
      return null;
    }
    return switch (found.getText()) {
      case ";" -> "a comment starts with `--`; a program in the surface language ends in .gtlc";
      case "“", "”", "‘", "’" -> "use a straight quote in place of the curly one";
      case "+", "-", "/", "%" -> "a primitive is written before its operands, as in `#+(x, 1)`";
      case "$" -> "a constant stands without the paper's `$`, as in `1` or `true`";
      case "#" -> "the booleans are `true` and `false`, and a character is written `'a'`";
      default -> null;
    };
  }

  private static boolean isDecimalComma(String line, int at) {
    return at > 0 && at + 2 <= line.length() && line.substring(at - 1, at + 2).matches("\\d,\\d");
  }

  private static String describe(IntervalSet expected) {
    if (expected.contains(BLAME)) {
      return "a term";
    } else if (expected.contains(STAR)) {
      return "a type";
    }
    return expected.toList().stream()
        .map(StrictParser::describe)
        .distinct()
        .collect(Collectors.joining(" or "));
  }

  private static String describe(int token) {
    return switch (token) {
      case EOF -> "the end of the file";
      case NAME, QUOTED_NAME -> "a name";
      case INTEGER -> "an integer";
      case STRING -> "a string";
      case OPEN_ANGLE -> "`⟨`";
      case CLOSE_ANGLE -> "`⟩`";
      case CAST_ARROW -> "`⇛`";
      default -> VOCABULARY.getDisplayName(token).replace('\'', '`');
    };
  }

  private final class FirstError extends DefaultErrorStrategy {
    /**
     * An optional part that is absent is no error: what must follow it will say what is missing.
     */
    @Override
    public void sync(Parser parser) {}

    @Override
    public Token recoverInline(Parser parser) {
      throw unexpected(getCurrentToken(), describe(parser.getExpectedTokens()));
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
      Token found = error.getOffendingToken();
      boolean afterDot =
          error instanceof NoViableAltException choice && choice.getStartToken().getType() == APPLY;
      throw unexpected(found, afterDot ? "a term" : describe(error.getExpectedTokens()));
    }
  }
}
