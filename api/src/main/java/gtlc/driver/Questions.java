package gtlc.driver;

import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.term.Casts;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.frontend.check.Frontend;
import gtlc.frontend.derive.DefinitionTypes;
import gtlc.frontend.derive.Latex;
import gtlc.frontend.derive.Proof;
import gtlc.frontend.derive.TypeComparison;
import gtlc.frontend.derive.TypingDerivation;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.Types;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user can ask about types. Each answer is whole lines. */
public final class Questions {
  private Questions() {}

  /** The type of each definition, with a mark on every {@code Dyn} that nobody wrote. */
  public static Checked<String> definitionTypes(Sources sources) {
    TypeNames names = TypeNames.markingUnwritten();
    return DeepStack.call(
        () -> Frontend.check(sources, names).map(program -> DefinitionTypes.of(program, names)));
  }

  /** The typing derivations of the main file's forms, as trees. */
  public static Checked<String> derivationTrees(Sources sources) {
    return derivations(
        sources, proofs -> proofs.stream().map(Proof::tree).collect(Collectors.joining("\n")));
  }

  /** The same, as a LaTeX document. */
  public static Checked<String> derivationLatex(Sources sources) {
    return derivations(sources, Latex::of);
  }

  private static Checked<String> derivations(
      Sources sources, Function<List<Proof>, String> writer) {
    TypeNames names = new TypeNames();
    return DeepStack.call(
        () ->
            Frontend.check(sources, names)
                .flatMap(program -> TypingDerivation.of(program, names))
                .map(writer));
  }

  public static boolean isType(Source text) {
    return DeepStack.call(() -> Frontend.type(text)).diagnostics().isEmpty();
  }

  /** How the types in two texts relate, and the cast from the first to the second. */
  public static Checked<String> compareTypes(Source first, Source second) {
    return DeepStack.call(
        () -> {
          Checked<Type> a = Frontend.type(first);
          Checked<Type> b = Frontend.type(second);
          List<Diagnostic> errors =
              Stream.concat(a.diagnostics().stream(), b.diagnostics().stream()).toList();
          return errors.isEmpty()
              ? new Checked.Accepted<>(
                  TypeComparison.of(a.orElseThrow(), b.orElseThrow())
                      + cast(a.orElseThrow(), b.orElseThrow(), first))
              : new Checked.Rejected<>(errors);
        });
  }

  private static String cast(Type from, Type to, Source place) {
    String heading = "Cast from A to B: ";
    if (!Types.consistent(from, to)) {
      return heading + "none, the checker rejects it\n";
    } else if (Types.same(from, to)) {
      return heading + "none is needed\n";
    }
    Term function = new Casts(Strategy.MERGED).expansion(from, to, new Label(place.span(0, 0)));
    return heading
        + "this function, in the cast calculus\n"
        + CastPrinter.print(function).indent(2);
  }
}
