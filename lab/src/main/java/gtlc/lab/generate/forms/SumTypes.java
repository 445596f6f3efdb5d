package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tuples in Dyn that a constant first field tells apart, as the cases of a sum type. */
final class SumTypes {
  private record Case(String tag, List<Type> fields) {}

  private final Draft draft;
  private final Dice dice;

  SumTypes(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** Puts some values in a vector, and takes each apart. */
  String dispatch(Type type, Scope scope, int size) {
    boolean byBoolean = dice.oneIn(4);
    long first = dice.pick(List.of(0L, 0L, -1L, 100L, draft.wide(1L << 32)));
    List<Type> common = List.of(draft.types.any(), draft.types.base(), type);
    List<Case> cases =
        dice.several(
            2,
            byBoolean ? 2 : 4,
            i ->
                new Case(
                    byBoolean ? (i == 0 ? "#t" : "#f") : Long.toString(first + i),
                    dice.several(0, 3, k -> dice.pick(common))));
    List<String> values =
        dice.several(cases.size(), cases.size() + 2, i -> make(cases.get(i % cases.size()), scope));
    String vector = draft.fresh("v");
    List<String> steps = new ArrayList<>();
    for (int i = 1; i < values.size(); i++) {
      steps.add(form("vector-set!", vector, i, values.get(i)));
    }
    Name carried = draft.name(type);
    String index = draft.fresh("i");
    String subject = draft.fresh("e");
    Scope inner = scope.inside(List.of(carried));
    String turn = match(subject, cases, byBoolean, type, inner, size / cases.size());
    steps.add(
        form(
            "repeat",
            form(index, 0, values.size()),
            draft.binding(carried, draft.expression(type, scope, 1)),
            let(subject, form("vector-ref", vector, index), turn)));
    return let(vector, form("vector", values.size(), values.get(0)), form("begin", steps));
  }

  /** Now and then the tag is computed or, as a lie, is that of the next case or no tuple's. */
  private String make(Case made, Scope scope) {
    String tag = made.tag();
    if (draft.lying && dice.oneIn(12)) {
      return form(
          "ann",
          dice.word(
              "7",
              "(tuple " + tag + ")",
              form(
                  "tuple",
                  tag,
                  dice.several(2, 2, i -> draft.expression(draft.types.base(), scope, 0)))),
          "Dyn");
    } else if (dice.oneIn(8)) {
      tag = form("unbox", form("box", tag));
    } else if (dice.oneIn(8)) {
      tag = form("ann", tag, "Dyn");
    }
    return form("ann", form("tuple", tag, draft.expressions(made.fields(), scope, 0)), "Dyn");
  }

  private String match(
      String subject, List<Case> cases, boolean byBoolean, Type type, Scope scope, int size) {
    List<String> arms = each(cases, each -> arm(subject, each, byBoolean, type, scope, size));
    String tagOf = draft.fresh("tag");
    String tag = dice.oneIn(2) ? form(tagOf, subject) : form("tuple-proj", subject, 0);
    int last = cases.size() - 1;
    boolean bySwitch = !byBoolean && dice.oneIn(2);
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      String key = cases.get(i).tag();
      clauses.add(
          clause(bySwitch ? form(key) : test(subject, tag, byBoolean ? null : key), arms.get(i)));
    }
    clauses.add(clause("else", arms.get(last)));
    String choice = bySwitch ? form("switch", tag, clauses) : form("cond", clauses);
    return let(tagOf, "(lambda (t) (tuple-proj t 0))", choice);
  }

  /** One of many ways to ask for a tag. Without one, the first field is the answer. */
  private String test(String subject, String tag, @Nullable String key) {
    String plain = key == null ? tag : dice.oneIn(2) ? form("=", tag, key) : form("=", key, tag);
    return switch (dice.below(8)) {
      case 0 -> form("not", form("not", plain));
      case 1 -> form("and", plain, plain);
      case 2 -> key == null ? plain : form("or", form("=", tag, 77), plain);
      case 3 ->
          key == null
              ? plain
              : form("not", form("and", form("not", plain), form("not", form("=", tag, 77))));
      case 4 -> {
        String asked = key == null ? "(tuple-proj t 0)" : form("=", "(tuple-proj t 0)", key);
        yield form(form("lambda", "(t)", asked), subject);
      }
      default -> plain;
    };
  }

  private String arm(
      String subject, Case taken, boolean byBoolean, Type type, Scope scope, int size) {
    List<Type> all = new ArrayList<>(List.of(byBoolean ? Type.Base.BOOL : INT));
    all.addAll(taken.fields());
    Name whole = draft.name(Type.tuple(all));
    String tuple = dice.oneIn(3) ? whole.text() : subject;
    List<Name> fields = new ArrayList<>();
    for (Type field : all) {
      fields.add(new Name(form("tuple-proj", tuple, fields.size()), field));
    }
    Name shown = dice.pick(fields);
    String body =
        form(
            "begin",
            draft.uses.observe(shown.text(), shown.type(), scope, 1),
            draft.expression(type, scope.with(fields), size + 1));
    return tuple.equals(subject) ? body : form("let", form(draft.binding(whole, subject)), body);
  }
}
