package gtlc.lab.engine;

import gtlc.frontend.source.Source;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.reference.CastKind;
import gtlc.reference.TreeEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Notes which forms, primitives and kinds of cast one run executes. */
public final class Coverage implements TreeEvaluator.Observer {
  /** An integer that a primitive gave or the text has, and that 61 bits cannot hold. */
  public static final String WIDE_INTEGER = "integer beyond 61 bits";

  private static final int TAG_BITS = 3;
  private static final FormNames FORM_NAMES = new FormNames();

  private static final String IMPORT = "imported value";
  private static final String UNTYPED_MODULE = "untyped module";

  private final Set<Source> untyped;
  private final Set<String> names = new HashSet<>();
  private final Set<CastKind> casts = new HashSet<>();

  Coverage(Set<Source> untyped) {
    this.untyped = untyped;
  }

  public static List<String> forms() {
    return Stream.concat(FormNames.all().stream(), Stream.of(IMPORT, UNTYPED_MODULE, WIDE_INTEGER))
        .toList();
  }

  public static List<String> primitives() {
    return Arrays.stream(Primitive.values()).map(Primitive::spelling).toList();
  }

  public static List<String> casts() {
    return Arrays.stream(CastKind.values()).map(Coverage::name).toList();
  }

  private static String name(CastKind kind) {
    String words = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace("dyn", "Dyn");
    return switch (kind) {
      case FUNCTION, TUPLE, BOX, VECTOR -> words + " cast";
      default -> words;
    };
  }

  @Override
  public void evaluating(Expr expr) {
    // A cast that was not written has the span of its operand.
    if (!(expr instanceof Expr.At at && at.span().equals(at.operand().span()))) {
      names.add(expr.accept(FORM_NAMES));
    }
    if (expr instanceof Expr.Constant constant
        && constant.value() instanceof Literal.OfInt integer) {
      computed(integer.value());
    }
    Source file = expr.span().source();
    if (expr instanceof Expr.Use use && !use.variable().span().source().equals(file)) {
      names.add(IMPORT);
    }
    if (untyped.contains(file)) {
      names.add(UNTYPED_MODULE);
    }
  }

  @Override
  public void casting(CastKind kind) {
    casts.add(kind);
  }

  @Override
  public void computed(long integer) {
    if ((integer << TAG_BITS) >> TAG_BITS != integer) {
      names.add(WIDE_INTEGER);
    }
  }

  List<String> executed() {
    List<String> all = new ArrayList<>(names);
    casts.forEach(kind -> all.add(name(kind)));
    return all;
  }
}
