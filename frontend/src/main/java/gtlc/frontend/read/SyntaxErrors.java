package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Span;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Stops the parser at its first error, and explains it by the rule that was being read. */
final class SyntaxErrors extends BailErrorStrategy {
  private final Tokens tokens;

  SyntaxErrors(Tokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    throw new Rejection(explain(parser));
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw new Rejection(explain(parser));
  }

  private Diagnostic explain(Parser parser) {
    Token found = parser.getCurrentToken();
    for (ParserRuleContext rule = parser.getContext(); rule != null; rule = rule.getParent()) {
      if (rule instanceof DataParser.DroppedContext) {
        return Code.MALFORMED_FORM
            .at(tokens.span(rule.start), "`#;` comments out the next datum, but none follows")
            .withHint("a comment to the end of the line starts with `;` alone");
      } else if (rule instanceof DataParser.GroupContext group) {
        return found.getType() == Token.EOF ? unclosed(group) : mismatched(group.start, found);
      }
    }
    return Code.UNEXPECTED_BRACKET
        .at(tokens.span(found), "this `" + found.getText() + "` has nothing to close")
        .withHint("remove it, or look for a bracket that closes too early before it");
  }

  private Diagnostic unclosed(DataParser.GroupContext group) {
    Span opener = tokens.span(group.start);
    Diagnostic error =
        Code.UNCLOSED
            .at(opener, "this `" + group.start.getText() + "` is never closed")
            .withHint("add the missing `" + partner(group.start) + "`");
    List<Datum> items = group.items.data;
    for (Datum item : items) {
      Span span = item.span();
      if (span.column() <= opener.column()) {
        return error.withNote("going by the indentation, it should close before this", span);
      }
    }
    return error;
  }

  private Diagnostic mismatched(Token open, Token close) {
    return Code.UNEXPECTED_BRACKET
        .at(tokens.span(close), "expected `" + partner(open) + "`, got `" + close.getText() + "`")
        .withNote("this `" + open.getText() + "` is still open", tokens.span(open))
        .withHint("each bracket closes with its own partner");
  }

  private static char partner(Token open) {
    return ")]}".charAt("([{".indexOf(open.getText()));
  }
}
