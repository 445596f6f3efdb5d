package gtlc.backend.importer;

import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.Origin;
import gtlc.backend.ir.core.TypeTags;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Term;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Recognises the three ways in which a term can be a cast. */
final class CastTerms {
  record Applied(Core.Cast cast, Term operand) {}

  /** One type for each ground type, as later passes know types by their identity. */
  private final Map<Integer, Type> groundTypes = new HashMap<>();

  Applied of(Term.Inject inject) {
    Label label = new Label(inject.span());
    return new Applied(cast(type(inject.ground()), Type.Dyn.DYN, label), inject.operand());
  }

  Applied of(Term.Project project) {
    Core.Cast cast = cast(Type.Dyn.DYN, type(project.ground()), project.label());
    return new Applied(cast, project.operand());
  }

  @Nullable Applied match(Term term) {
    if (term instanceof Term.Inject inject) {
      return of(inject);
    } else if (term instanceof Term.Project project) {
      return of(project);
    } else if (term instanceof Term.Apply apply && apply.callee() instanceof Term.CastLambda mark) {
      return new Applied(of(mark), apply.arguments().get(0));
    }
    return null;
  }

  static Core.Cast of(Term.CastLambda mark) {
    return cast(mark.from(), mark.to(), mark.label());
  }

  private static Core.Cast cast(Type from, Type to, Label label) {
    return new Core.Cast(from, to, new Origin(label, from, to), label.negated());
  }

  private Type type(Ground ground) {
    int tag =
        ground instanceof Ground.Function function
            ? Tags.function(function.arity())
            : ground instanceof Ground.Tuple tuple
                ? Tags.tuple(tuple.width())
                : TypeTags.of(ground.type());
    return groundTypes.computeIfAbsent(tag, first -> ground.type());
  }

  /** Whether a function of this arity passes the immediate check of the cast. */
  static boolean accepts(Core.Cast cast, int arity) {
    int target = TypeTags.of(cast.to());
    return target == TypeTags.ANY || target == Tags.function(arity);
  }

  /** The lambda, if the term is one under any number of casts that cannot fail at once. */
  Term.@Nullable Lambda lambdaUnderCasts(Term term) {
    Applied applied = match(term);
    if (applied == null) {
      return term instanceof Term.Lambda lambda ? lambda : null;
    }
    Term.Lambda lambda = lambdaUnderCasts(applied.operand());
    return lambda != null && accepts(applied.cast(), lambda.parameters().size()) ? lambda : null;
  }
}
