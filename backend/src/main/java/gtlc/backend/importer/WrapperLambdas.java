package gtlc.backend.importer;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.tree.Builder;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.KnownRelations;
import gtlc.runtime.value.Tags;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a function cast as the table in docs/calculus.md has it: one more lambda, with the
 * checks in its own code. That is for {@code -O0} under the strategy whose wrappers do not merge.
 *
 * <p>A cast that is too deep or too wide for that, or is inside a tuple or a guard, stays a cast,
 * and the runtime puts its wrapper around the last one. So does any cast that the optimiser is to
 * thin out, or that a profile is to count.
 */
final class WrapperLambdas {
  private static final int MAX_ARITY = 16;

  /** The most lambdas for one cast, which for a recursive type would have no end. */
  private static final int MAX_LAMBDAS = 8;

  private final Builder<Core> code;
  private final CastInlining casts;
  private final KnownRelations relations = new KnownRelations();
  private int depth;
  private int lambdas;

  WrapperLambdas(Builder<Core> code, CastInlining casts) {
    this.code = code;
    this.casts = casts;
  }

  /** {@code let f = M in ƛ x. f (x : B ⇒¬p A) : A′ ⇒p B′}, or null if the cast is to stay one. */
  @Nullable Value expand(Core.Cast cast, Value operand) {
    lambdas = depth == 0 ? 0 : lambdas;
    int tag = TypeTags.of(TypeTags.of(cast.from()) == TypeTags.ANY ? cast.to() : cast.from());
    int arity = Tags.size(tag);
    if (!Tags.isFunction(tag)
        || arity > MAX_ARITY
        || lambdas == MAX_LAMBDAS
        || !castsAPart(cast, arity)) {
      return null;
    }
    Span span = cast.origin().label().span();
    StaticType type = StaticType.of(cast.to());
    Atom function = casts.projected(cast, operand.named(code), arity);
    Symbol symbol = casts.declare("wrapper", arity, type.part(arity), span);
    List<Var> parameters = casts.parameters(type, arity);
    lambdas++;
    depth++;
    Block<Core> body =
        code.block(() -> casts.applyThrough(cast, function, parameters, span).expr());
    depth--;
    code.define(new Definition<>(symbol, parameters, body));
    return Value.closure(symbol, type, span);
  }

  private boolean castsAPart(Core.Cast cast, int arity) {
    return IntStream.rangeClosed(0, arity)
        .anyMatch(
            i ->
                !relations.plainlySame(TypeTags.part(cast.from(), i), TypeTags.part(cast.to(), i)));
  }
}
