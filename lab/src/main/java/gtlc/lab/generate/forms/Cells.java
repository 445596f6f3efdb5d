package gtlc.lab.generate.forms;

import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.generate.draw.Dice;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Boxes and vectors that a cast has much to do with if it tightens them. */
final class Cells {
  private final Draft draft;
  private final Dice dice;

  Cells(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
  }

  /** A store starts at its loosest type, and is used through one more view after another. */
  String views(Type type, Scope scope, int size) {
    Type content = dice.oneIn(3) ? draft.types.base() : draft.types.compound();
    Type.Store store = draft.types.store(content);
    Name first = draft.name(store);
    String loosest =
        allocate(
            store, dice.between(1, 3), form("ann", draft.expression(content, scope, 2), "Dyn"));
    return let(
        first.text(), loosest, withViews(List.of(first), dice.between(1, 3), type, scope, size));
  }

  private String withViews(List<Name> views, int more, Type type, Scope scope, int size) {
    Name first = views.get(0);
    Name used = dice.pick(views);
    List<String> steps =
        new ArrayList<>(List.of(draft.uses.observe(used.text(), used.type(), scope, 2)));
    if (draft.lying && dice.oneIn(3)) {
      // Through the loosest view, which takes anything until another has tightened the cell.
      Type.Store wrong =
          ((Type.Store) first.type())
              .kind()
              .of(draft.types.distort(((Type.Store) first.type()).content()));
      steps.add(
          dice.oneIn(2)
              ? draft.uses.write(first.text(), wrong, scope, 1)
              : draft.casts.honest(first.text(), wrong));
    }
    if (more == 0) {
      return form("begin", steps, draft.expression(type, scope.with(views), size));
    }
    Name view = draft.name(first.type());
    String annotation = draft.annotations.written(view.type(), dice.number(0, 20, 40));
    List<Name> all = Stream.concat(views.stream(), Stream.of(view)).toList();
    String rest =
        form(
            "let",
            form(clause(view.text(), ":", annotation, dice.pick(views).text())),
            withViews(all, more - 1, type, scope, size));
    return form("begin", dice.oneIn(2) ? steps : List.of(), rest);
  }

  /** Whether it is a store of pairs, each of an item and of such a store again. */
  static boolean holdsItself(Type.Rec type) {
    return type.body() instanceof Type.Store store
        && store.content() instanceof Type.Tuple pair
        && pair.fields().get(1).equals(type);
  }

  /** One or two stores of such a type, which lead to each other. A lie leaves a loose end. */
  String ring(Type.Rec type, Scope scope) {
    Type.Store store = (Type.Store) type.body();
    Type item = Types.parts(store.content()).get(0);
    int length = store.kind().isBox() ? 1 : dice.between(1, 2);
    List<String> cells = dice.several(1, 2, i -> draft.fresh("c"));
    Function<String, String> pair =
        next ->
            form(
                "tuple",
                form("ann", draft.expression(item, scope, 0), "Dyn"),
                form("ann", next, "Dyn"));
    List<String> bindings =
        each(cells, cell -> clause(cell, allocate(store, length, pair.apply("0"))));
    List<String> ties = new ArrayList<>();
    for (String cell : cells) {
      for (int i = draft.lying && dice.oneIn(12) ? 1 : 0; i < length; i++) {
        String value = pair.apply(dice.pick(cells));
        ties.add(
            store.kind().isBox()
                ? form(StoreOperation.BOX_SET.spelling(store.kind()), cell, value)
                : form(StoreOperation.VECTOR_SET.spelling(store.kind()), cell, i, value));
      }
    }
    return form("let", form(bindings), ties, cells.get(0));
  }

  /** A box has no length. */
  static String allocate(Type.Store store, Object length, String content) {
    return store.kind().isBox()
        ? form(StoreOperation.BOX.spelling(store.kind()), content)
        : form(StoreOperation.VECTOR.spelling(store.kind()), length, content);
  }
}
