package gtlc.lab.engine;

import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.StoreOperation;
import gtlc.reference.CastKind;
import gtlc.reference.TreeEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Notes which forms, primitives and kinds of cast one run executes. */
public final class Coverage implements TreeEvaluator.Observer {
  private static final Map<Class<?>, String> FORM_NAMES =
      Map.ofEntries(
          Map.entry(Expr.At.class, "ann"),
          Map.entry(Expr.Constant.class, "literal"),
          Map.entry(Expr.Use.class, "variable"),
          Map.entry(Expr.PrimitiveValue.class, "primitive value"),
          Map.entry(Expr.Lambda.class, "lambda"),
          Map.entry(Expr.Call.class, "call"),
          Map.entry(Expr.Let.class, "let"),
          Map.entry(Expr.Letrec.class, "letrec"),
          Map.entry(Expr.If.class, "if"),
          Map.entry(Expr.Cond.class, "cond"),
          Map.entry(Expr.Switch.class, "switch"),
          Map.entry(Expr.And.class, "and"),
          Map.entry(Expr.Or.class, "or"),
          Map.entry(Expr.Begin.class, "begin"),
          Map.entry(Expr.Repeat.class, "repeat"),
          Map.entry(Expr.Tuple.class, "tuple"),
          Map.entry(Expr.Field.class, "tuple-proj"),
          Map.entry(Expr.Time.class, "time"));

  private final Set<String> names = new HashSet<>();
  private final Set<CastKind> casts = new HashSet<>();

  Coverage() {}

  public static List<String> forms() {
    List<String> forms = new ArrayList<>(FORM_NAMES.values().stream().sorted().toList());
    Arrays.stream(StoreOperation.values()).forEach(each -> forms.add(each.spelling()));
    return forms;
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
    if (expr instanceof Expr.PrimitiveCall call) {
      names.add(call.primitive().spelling());
    } else if (expr instanceof Expr.Store store) {
      names.add(store.operation().spelling());
    } else if (!(expr instanceof Expr.At at && at.span().equals(at.operand().span()))) {
      // A cast that was not written has the span of its operand.
      names.add(Objects.requireNonNull(FORM_NAMES.get(expr.getClass())));
    }
  }

  @Override
  public void casting(CastKind kind) {
    casts.add(kind);
  }

  List<String> executed() {
    List<String> all = new ArrayList<>(names);
    casts.forEach(kind -> all.add(name(kind)));
    return all;
  }
}
