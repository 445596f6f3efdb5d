package gtlc.lab.guarantee;

import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Contrast;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether one program is a less precise version of another. It compares typed trees, so
 * layout and spelling do not matter, and a type that is left out counts as what it is taken to be.
 */
public final class Loosening {
  private static final String CODE = "not-less-precise";

  private final Program less;
  private final Program more;

  private Loosening(Program less, Program more) {
    this.less = less.withForms(writtenForms(less));
    this.more = more.withForms(writtenForms(more));
  }

  /** Without the definitions by which an untyped module hands on a typed import. */
  private static List<Program.Form> writtenForms(Program program) {
    return program.forms().stream()
        .filter(
            form ->
                !(form instanceof Program.Define define
                    && define.binding().variable().span().equals(define.binding().value().span())))
        .toList();
  }

  /** The first place at which the one is not a loosening of the other. */
  public static Optional<Diagnostic> obstacle(TypedTree less, TypedTree more) {
    return less.walk(low -> new Loosening(low, more.program()).obstacle());
  }

  private Optional<Diagnostic> obstacle() {
    int common = Math.min(less.forms().size(), more.forms().size());
    return first(common, i -> form(less.forms().get(i), more.forms().get(i)))
        .or(() -> extraForm(less, more, common))
        .or(() -> extraForm(more, less, common));
  }

  /** The written parts of the more precise program that are Dyn in the other, if they pair up. */
  public static Optional<List<Span>> lostParts(TypedTree less, TypedTree more) {
    return less.walk(low -> new Loosening(low, more.program()).lostParts());
  }

  private Optional<List<Span>> lostParts() {
    return annotationsPairUp()
        ? Optional.of(lost(less.writtenTypes(), more.writtenTypes()))
        : Optional.empty();
  }

  private static List<Span> lost(List<WrittenType> low, List<WrittenType> high) {
    List<Span> lost = new ArrayList<>();
    for (int i = 0; i < low.size(); i++) {
      if (isAlike(low.get(i), high.get(i))) {
        lost.addAll(lost(low.get(i).parts(), high.get(i).parts()));
      } else if (!Types.same(low.get(i).type(), high.get(i).type())) {
        lost.add(high.get(i).span());
      }
    }
    return lost;
  }

  private static boolean isAlike(WrittenType low, WrittenType high) {
    return !low.parts().isEmpty()
        && low.parts().size() == high.parts().size()
        && low.type().getClass() == high.type().getClass();
  }

  private boolean annotationsPairUp() {
    return less.writtenTypes().size() == more.writtenTypes().size();
  }

  private static Optional<Diagnostic> extraForm(Program longer, Program other, int common) {
    String message = "this form has no partner in " + other.source().name();
    return longer.forms().stream()
        .skip(common)
        .findFirst()
        .map(form -> new Diagnostic(FormParts.of(form).values().get(0).span(), CODE, message));
  }

  private Optional<Diagnostic> form(Program.Form low, Program.Form high) {
    FormParts ours = FormParts.of(low);
    FormParts theirs = FormParts.of(high);
    List<Expr> lows = ours.values();
    List<Expr> highs = theirs.values();
    if (low.getClass() != high.getClass() || lows.size() != highs.size()) {
      return different(lows.get(0).span(), highs.get(0).span());
    }

    return first(lows.size(), i -> expression(lows.get(i), highs.get(i)))
        .or(
            () ->
                first(
                    ours.variables().size(),
                    i ->
                        variable(
                            ours.variables().get(i),
                            theirs.variables().get(i),
                            lows.get(i).span(),
                            highs.get(i).span())));
  }

  private Optional<Diagnostic> expression(Expr lowExpr, Expr highExpr) {
    Outline low = Outline.of(Outline.written(lowExpr));
    Outline high = Outline.of(Outline.written(highExpr));
    Span here = lowExpr.span();
    Span there = highExpr.span();
    if (!low.fixed().equals(high.fixed())) {
      return different(here, there);
    }
    List<Type> types = low.declared();
    return first(
            low.bound().size(), i -> variable(low.bound().get(i), high.bound().get(i), here, there))
        .or(
            () ->
                first(low.parts().size(), i -> expression(low.parts().get(i), high.parts().get(i))))
        .or(
            () ->
                first(
                    types.size(),
                    i -> type("", types.get(i), high.declared().get(i), here, there)));
  }

  private Optional<Diagnostic> variable(Variable low, Variable high, Span here, Span there) {
    if (!low.name().equals(high.name())) {
      return different(here, there);
    }
    return Types.lessPrecise(low.type(), high.type())
        ? Optional.empty()
        : type(
            " of " + Printable.quote(low.name()),
            low.type(),
            high.type(),
            annotation(less, low, here),
            annotation(more, high, there));
  }

  /** Where the form gives the variable its type, or else the form itself. */
  private static Span annotation(Program program, Variable variable, Span form) {
    Pattern colon = Pattern.compile("[(\\[{]\\s*" + Pattern.quote(variable.name()) + "\\s+:\\s*");
    Matcher found = colon.matcher(form.source().text());
    if (!found.region(form.startOffset(), form.endOffset()).find()) {
      return form;
    }
    return program.writtenTypes().stream()
        .map(WrittenType::span)
        .filter(span -> span.source().equals(form.source()) && span.startOffset() == found.end())
        .findFirst()
        .orElse(form);
  }

  /** Points at an annotation if one is to blame, and otherwise at the form. */
  private Optional<Diagnostic> type(String owner, Type low, Type high, Span here, Span there) {
    if (Types.lessPrecise(low, high)) {
      return Optional.empty();
    }
    Optional<Diagnostic> written =
        annotationsPairUp() ? written(less.writtenTypes(), more.writtenTypes()) : Optional.empty();
    return written.or(() -> Optional.of(notLooser(owner, low, high, here, there)));
  }

  private static Optional<Diagnostic> written(List<WrittenType> lows, List<WrittenType> highs) {
    for (int i = 0; i < lows.size(); i++) {
      WrittenType low = lows.get(i);
      WrittenType high = highs.get(i);
      if (!Types.lessPrecise(low.type(), high.type())) {
        Optional<Diagnostic> inside =
            isAlike(low, high) ? written(low.parts(), high.parts()) : Optional.empty();
        return inside.or(
            () -> Optional.of(notLooser("", low.type(), high.type(), low.span(), high.span())));
      }
    }
    return Optional.empty();
  }

  private static Diagnostic notLooser(String owner, Type low, Type high, Span here, Span there) {
    Contrast types = Contrast.of(low, high, new TypeNames());
    String message =
        "the type " + types.left() + owner + " is not less precise than " + types.right();
    return new Diagnostic(here, CODE, message)
        .withNote("its partner is at " + there, there)
        .withHint(
            Types.lessPrecise(high, low)
                ? "the less precise program comes first, and a type that is left out may be inferred"
                : "a less precise type is the same type with parts replaced by Dyn");
  }

  private static Optional<Diagnostic> different(Span here, Span there) {
    return Optional.of(
        new Diagnostic(here, CODE, "the two programs differ here in more than their types")
            .withNote("its partner is at " + there, there));
  }

  private static Optional<Diagnostic> first(int count, IntFunction<Optional<Diagnostic>> check) {
    for (int i = 0; i < count; i++) {
      Optional<Diagnostic> obstacle = check.apply(i);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    return Optional.empty();
  }
}
