package gtlc.lab.engine;

import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.type.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a report calls each kind of expression. A primitive or store operation has its own name. */
final class FormNames implements Expr.Visitor<String> {
  private enum Form {
    ANN("ann"),
    LITERAL("literal"),
    VARIABLE("variable"),
    PRIMITIVE_VALUE("primitive value"),
    LAMBDA("lambda"),
    CALL("call"),
    LET("let"),
    LETREC("letrec"),
    IF("if"),
    COND("cond"),
    SWITCH("switch"),
    AND("and"),
    OR("or"),
    BEGIN("begin"),
    REPEAT("repeat"),
    TUPLE("tuple"),
    TUPLE_PROJ("tuple-proj"),
    TIME("time");

    private final String label;

    Form(String label) {
      this.label = label;
    }
  }

  /** The names of all but the primitives. */
  static List<String> all() {
    Stream<String> forms =
        Stream.concat(
            Arrays.stream(Form.values()).map(form -> form.label),
            Arrays.stream(Sugar.values()).map(Sugar::description));
    return Stream.concat(
            forms.sorted(),
            Stream.of(Type.Store.Kind.REF, Type.Store.Kind.MREF)
                .flatMap(
                    kind ->
                        Arrays.stream(StoreOperation.values()).map(each -> each.spelling(kind))))
        .toList();
  }

  @Override
  public String visit(Expr.At at) {
    return Form.ANN.label;
  }

  @Override
  public String visit(Expr.Constant constant) {
    return Form.LITERAL.label;
  }

  @Override
  public String visit(Expr.Use use) {
    return Form.VARIABLE.label;
  }

  @Override
  public String visit(Expr.PrimitiveValue value) {
    return Form.PRIMITIVE_VALUE.label;
  }

  @Override
  public String visit(Expr.PrimitiveCall call) {
    return call.primitive().spelling();
  }

  @Override
  public String visit(Expr.Lambda lambda) {
    return Form.LAMBDA.label;
  }

  @Override
  public String visit(Expr.Call call) {
    return Form.CALL.label;
  }

  @Override
  public String visit(Expr.Let let) {
    return Form.LET.label;
  }

  @Override
  public String visit(Expr.Letrec letrec) {
    return Form.LETREC.label;
  }

  @Override
  public String visit(Expr.Repeat loop) {
    return Form.REPEAT.label;
  }

  @Override
  public String visit(Expr.If choice) {
    return Form.IF.label;
  }

  @Override
  public String visit(Expr.Cond cond) {
    return Form.COND.label;
  }

  @Override
  public String visit(Expr.Switch choice) {
    return Form.SWITCH.label;
  }

  @Override
  public String visit(Expr.And and) {
    return Form.AND.label;
  }

  @Override
  public String visit(Expr.Or or) {
    return Form.OR.label;
  }

  @Override
  public String visit(Expr.Begin begin) {
    return Form.BEGIN.label;
  }

  @Override
  public String visit(Expr.Tuple tuple) {
    return Form.TUPLE.label;
  }

  @Override
  public String visit(Expr.Field field) {
    return Form.TUPLE_PROJ.label;
  }

  @Override
  public String visit(Expr.Store store) {
    return store.operation().spelling(store.storeType().kind());
  }

  @Override
  public String visit(Expr.Time time) {
    return Form.TIME.label;
  }

  @Override
  public String visit(Expr.Derived derived) {
    return derived.form().description();
  }
}
