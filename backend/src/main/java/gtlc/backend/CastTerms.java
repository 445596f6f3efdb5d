package gtlc.backend;

import gtlc.backend.Operation.Cast;
import gtlc.backend.Operation.Origin;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/** Recognises the three ways in which a term can be a cast. */
final class CastTerms {
  record Applied(Cast cast, Term operand) {}

  private CastTerms() {}

  static @Nullable Applied match(Term term) {
    if (term instanceof Term.Inject inject) {
      Label label = new Label(inject.span(), null, false);
      return new Applied(cast(inject.ground().type(), Type.Dyn.DYN, label), inject.operand());
    } else if (term instanceof Term.Project project) {
      Cast cast = cast(Type.Dyn.DYN, project.ground().type(), project.label());
      return new Applied(cast, project.operand());
    } else if (term instanceof Term.Apply apply && apply.callee() instanceof Term.CastLambda mark) {
      return new Applied(cast(mark.from(), mark.to(), mark.label()), apply.arguments().get(0));
    }
    return null;
  }

  static Cast cast(Type from, Type to, Label label) {
    return new Cast(from, to, new Origin(label, from, to), label.negated());
  }

  /** Whether a function of this arity passes the immediate check of the cast. */
  static boolean accepts(Cast cast, int arity) {
    int target = TypeTags.of(cast.to());
    return target == TypeTags.ANY || target == Tags.function(arity);
  }

  /** The lambda, if the term is one under any number of casts that cannot fail at once. */
  static Term.@Nullable Lambda lambdaUnderCasts(Term term) {
    Applied applied = match(term);
    if (applied == null) {
      return term instanceof Term.Lambda lambda ? lambda : null;
    }
    Term.Lambda lambda = lambdaUnderCasts(applied.operand());
    return lambda != null && accepts(applied.cast(), lambda.parameters().size()) ? lambda : null;
  }
}
