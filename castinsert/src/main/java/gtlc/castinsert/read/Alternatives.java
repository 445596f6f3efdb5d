package gtlc.castinsert.read;

import org.antlr.v4.runtime.tree.RuleNode;

/**
 * Reads the labelled alternatives of some rules of the grammar. The generated interface has one
 * result type for all rules, so it is {@code AlternativesTest}, and not the Java compiler, that
 * breaks the build if an alternative has no reader.
 */
abstract class Alternatives<T> extends CastBaseVisitor<T> {
  @Override
  public final T visitChildren(RuleNode node) {
    throw new IllegalArgumentException("no reader for " + node.getClass().getSimpleName());
  }
}
