package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.ARITHMETIC;
import static gtlc.lab.features.Feature.BOXES;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.features.Feature.VECTORS;
import static gtlc.lab.sexp.Syntax.form;
import static gtlc.lab.sexp.Syntax.let;

import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import gtlc.lab.generate.draw.StructureVisitor;
import gtlc.lab.sexp.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The forms that take a value apart: calls, fields, and reads and writes of stores. */
final class Uses {
  private static final int LONGEST_PATH = 3;

  /** A wider tuple is sampled. */
  private static final int FIELDS_OBSERVED = 4;

  private final Draft draft;

  Uses(Draft draft) {
    this.draft = draft;
  }

  /** A variable if one fits. From size 1 it may be taken apart, with operands of size 0. */
  String leaf(Type type, Scope scope, int size) {
    List<Name> fitting = reaching(type, scope, size == 1 ? 2 : 0);
    if (fitting.isEmpty() || draft.dice.oneIn(5)) {
      return draft.values.construct(type, scope, 0);
    }
    Name name = recent(fitting);
    return follow(name.text(), name.type(), type, scope, 0, 2);
  }

  String ofVariable(Type type, Scope scope, int size) {
    List<Name> fitting = reaching(type, scope, LONGEST_PATH);
    List<Name> compound = fitting.stream().filter(name -> !same(name.type(), type)).toList();
    if (compound.isEmpty()) {
      return draft.expression(type, scope, size);
    }
    Name name = recent(compound);
    String value = draft.dice.oneIn(5) ? draft.casts.chain(name.text(), name.type()) : name.text();
    return follow(value, name.type(), type, scope, size, LONGEST_PATH);
  }

  /** Makes a function, tuple or store only to take it apart. */
  String ofExpression(Type type, Scope scope, int size) {
    List<Type> others = draft.dice.several(0, 3, i -> draft.types.any());
    int kind = draft.dice.below(8);
    Type whole = Type.function(others, type);
    if (kind == 0 && draft.has(BOXES)) {
      whole = draft.types.box(type);
    } else if (kind == 1 && draft.has(VECTORS)) {
      whole = draft.types.vector(type);
    } else if (kind >= 6 && draft.has(TUPLES)) {
      others.add(draft.dice.between(0, others.size()), type);
      whole = Type.tuple(others);
    }
    return follow(draft.expression(whole, scope, size * 2 / 3), whole, type, scope, size / 3, 1);
  }

  private Name recent(List<Name> names) {
    return names.get(Math.max(draft.dice.below(names.size()), draft.dice.below(names.size())));
  }

  private static List<Name> reaching(Type wanted, Scope scope, int steps) {
    return scope.names().stream().filter(name -> reaches(name.type(), wanted, steps)).toList();
  }

  private static boolean reaches(Type from, Type wanted, int steps) {
    return same(from, wanted)
        || (steps > 0 && yields(from).stream().anyMatch(part -> reaches(part, wanted, steps - 1)));
  }

  private static boolean same(Type a, Type b) {
    return a.unfold().getClass() == b.unfold().getClass() && Types.same(a, b);
  }

  /** The types of what can be got out of a value in one step. */
  private static List<Type> yields(Type type) {
    return type.unfold() instanceof Type.Function function
        ? List.of(function.result())
        : Types.parts(type);
  }

  private String follow(String value, Type from, Type wanted, Scope scope, int size, int steps) {
    if (same(from, wanted)) {
      return value;
    }
    List<Type> parts = yields(from);
    int part = draft.dice.below(parts.size());
    while (!reaches(parts.get(part), wanted, steps - 1)) {
      part = (part + 1) % parts.size();
    }
    String next = take(value, from, part, scope, size);
    return follow(next, parts.get(part), wanted, scope, size / 2, steps - 1);
  }

  private String take(String value, Type type, int part, Scope scope, int size) {
    return type.accept(
        new StructureVisitor<String>() {
          @Override
          public String visit(Type.Function function) {
            boolean isWrong = draft.lying && draft.dice.oneIn(40);
            boolean suspect = draft.lying && draft.dice.oneIn(40);
            List<Type> given =
                Syntax.each(
                    function.parameters(),
                    each -> isWrong && !draft.dice.oneIn(3) ? draft.types.distort(each) : each);
            return call(
                suspect ? draft.casts.lie(type, scope, 1) : value, function, given, scope, size);
          }

          @Override
          public String visit(Type.Tuple tuple) {
            return form("tuple-proj", value, part);
          }

          @Override
          public String visit(Type.Ref ref) {
            return form(StoreOperation.UNBOX.spelling(ref.kind()), value);
          }

          @Override
          public String visit(Type.Vect vect) {
            return element(StoreOperation.VECTOR_REF, vect, value, scope, "");
          }
        });
  }

  /** Writes to a fresh store or calls a fresh function, which a lying program does wrongly. */
  String throughLooserView(Type type, Scope scope, int size) {
    Type item = draft.types.any();
    Type given = draft.lying ? draft.types.distort(item) : item;
    if (draft.dice.oneIn(2) || !(draft.has(BOXES) || draft.has(VECTORS))) {
      Type.Function function = Type.function(List.of(item), type);
      return call(draft.expression(function, scope, size), function, List.of(given), scope, 1);
    }
    Type.Store store = draft.types.store(item);
    Name name = draft.name(store);
    return form(
        "let",
        form(draft.binding(name, draft.expression(store, scope, 2))),
        write(name.text(), store, given, scope, 1),
        observe(name.text(), store, scope, 2),
        draft.expression(type, scope.with(name), size / 2));
  }

  /** Arguments of other types than the function takes go through a view that lets them in. */
  private String call(
      String function, Type.Function type, List<Type> given, Scope scope, int size) {
    String view = draft.casts.takingAlso(function, type, Type.function(given, type.result()));
    return form(view, draft.expressions(given, scope, size));
  }

  String write(String store, Type.Store type, Scope scope, int size) {
    boolean isWrong = draft.lying && draft.dice.oneIn(16);
    return write(
        store, type, isWrong ? draft.types.distort(type.content()) : type.content(), scope, size);
  }

  /** A value of another type than the store holds goes through a view that lets it in. */
  private String write(String given, Type.Store type, Type written, Scope scope, int size) {
    String store = draft.casts.takingAlso(given, type, type.kind().of(written));
    String content = draft.expression(written, scope, size);
    return type.kind().isBox()
        ? form(StoreOperation.BOX_SET.spelling(type.kind()), store, content)
        : element(StoreOperation.VECTOR_SET, type, store, scope, content);
  }

  private String element(
      StoreOperation access, Type.Store type, String vector, Scope scope, String content) {
    String operation = access.spelling(type.kind());
    if (draft.takesRisk()) {
      return form(operation, vector, draft.expression(INT, scope, 0), content);
    } else if (!draft.has(ARITHMETIC) || draft.dice.percent(65)) {
      return form(operation, vector, 0, content);
    }
    String name = draft.fresh("v");
    String natural = form("binary-and", draft.expression(INT, scope, 0), 255);
    String index =
        form("%%", natural, form(StoreOperation.VECTOR_LENGTH.spelling(type.kind()), name));
    return let(name, vector, form(operation, name, index, content));
  }

  /** A write to a store that some variable leads to, or else a call that prints. */
  String effect(Scope scope, int size) {
    List<Name> holders =
        scope.names().stream().filter(name -> !stores(name.type()).isEmpty()).toList();
    if (holders.isEmpty() || draft.dice.percent(35)) {
      return draft.primitives.call(Type.Base.UNIT, scope, size);
    }
    Name holder = recent(holders);
    Type.Store store = draft.dice.pick(stores(holder.type()));
    return write(follow(holder.text(), holder.type(), store, scope, 0, 1), store, scope, size);
  }

  private static List<Type.Store> stores(Type type) {
    List<Type.Store> stores = new ArrayList<>();
    for (Type part : type.unfold() instanceof Type.Store ? List.of(type) : yields(type)) {
      if (part.unfold() instanceof Type.Store store) {
        stores.add(store);
      }
    }
    return stores;
  }

  /** An expression that calls, reads and writes the value, so that its lazy casts do their work. */
  String observe(String value, Type type, Scope scope, int depth) {
    List<Type> parts = yields(type);
    if (parts.isEmpty() || depth == 0) {
      return value;
    } else if (parts.size() == 1 && draft.dice.percent(40)) {
      return observe(take(value, type, 0, scope, 2), parts.get(0), scope, depth - 1);
    }
    String name = draft.fresh("o");
    List<String> seen = new ArrayList<>();
    if (type.unfold() instanceof Type.Store store) {
      seen.add(write(name, store, scope, 1));
    }
    for (int i = 0; i < Math.min(parts.size(), FIELDS_OBSERVED); i++) {
      int part = parts.size() > FIELDS_OBSERVED ? parts.size() - 1 - draft.dice.below(5) : i;
      seen.add(
          draft.dice.between(0, seen.size()),
          observe(take(name, type, part, scope, 2), parts.get(part), scope, depth - 1));
    }
    return let(name, value, seen.size() == 1 || !draft.has(TUPLES) ? seen : form("tuple", seen));
  }
}
