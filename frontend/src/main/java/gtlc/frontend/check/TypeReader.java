package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Origins;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.UnboundNames;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Program.WrittenType;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns written types into type graphs. Types have their own names, apart from variables. */
final class TypeReader {
  /** What a name in a type stands for. */
  sealed interface Name {
    /** The type that the name is, when it stands alone inside this many constructors. */
    Type alone(Datum name, int depth);
  }

  private record Known(Type type) implements Name {
    @Override
    public Type alone(Datum name, int depth) {
      return type;
    }
  }

  /** A name that a {@code define-type} gave, here or in another module. */
  private record Defined(Type type) implements Name {
    @Override
    public Type alone(Datum name, int depth) {
      return type;
    }
  }

  private record Ambiguous(Meaning.Ambiguous imports) implements Name {
    @Override
    public Type alone(Datum name, int depth) {
      throw imports.at(name);
    }
  }

  /** The X of a {@code Rec} that is being read, and the number of constructors around that. */
  private static final class Recursive implements Name {
    private final Type.Rec node;
    private final int outerDepth;
    private boolean mentioned;

    Recursive(Type.Rec node, int outerDepth) {
      this.node = node;
      this.outerDepth = outerDepth;
    }

    @Override
    public Type alone(Datum name, int depth) {
      if (depth == outerDepth) {
        throw new Rejection(
            Code.UNGUARDED_TYPE
                .at(name.span(), "the type " + name.quoted() + " is defined as nothing but itself")
                .withHint("it must sit inside a function, Tuple, Ref or Vect type"));
      }
      mentioned = true;
      return node;
    }
  }

  private enum Constructor implements Name {
    TUPLE("(Tuple T ...)", null),
    REF("(Ref T)", Type.Store.Kind.REF),
    VECT("(Vect T)", Type.Store.Kind.VECT),
    MREF("(MRef T)", Type.Store.Kind.MREF),
    MVECT("(MVect T)", Type.Store.Kind.MVECT),
    REC("(Rec X T)", null);

    private final String usage;
    private final Type.Store.@Nullable Kind store;

    Constructor(String usage, Type.Store.@Nullable Kind store) {
      this.usage = usage;
      this.store = store;
    }

    @Override
    public Type alone(Datum name, int depth) {
      throw malformed(name, name.quoted() + " is not a type by itself", usage(this));
    }
  }

  private final Scope<Name> scope;
  private final Map<String, Type> definitions = new LinkedHashMap<>();
  private final TypeNames names;

  private final List<WrittenType> written = new ArrayList<>();
  private final Problems problems;
  private final Origins origins;
  private final UnboundNames unbound;

  /** In an untyped module every written type is Dyn, whatever it says. */
  private final boolean isUntyped;

  TypeReader(Checker.Shared shared, UnboundNames unbound, boolean isUntyped) {
    this.isUntyped = isUntyped;
    this.problems = shared.problems();
    this.origins = shared.origins();
    this.names = shared.names();
    this.unbound = unbound;
    this.scope = builtIn(names);
  }

  static Scope<Name> builtIn(TypeNames names) {
    Scope<Name> scope = new Scope<>();
    predefine(scope, Constructor.TUPLE, "Tuple");
    predefine(scope, Constructor.REF, "GRef", "Ref");
    predefine(scope, Constructor.VECT, "GVect", "Vect");
    predefine(scope, Constructor.MREF, "MRef");
    predefine(scope, Constructor.MVECT, "MVect");
    predefine(scope, Constructor.REC, "μ", "Rec");
    predefine(scope, new Known(names.writtenDyn()), "★", "⋆", "Dyn");
    predefine(scope, new Known(Type.Base.INT), "ℕ");
    predefine(scope, new Known(Type.Base.BOOL), "𝔹");
    for (Type.Base base : Type.Base.values()) {
      predefine(scope, new Known(base), base.spelling());
    }
    return scope;
  }

  private static void predefine(Scope<Name> scope, Name meaning, String... spellings) {
    for (String spelling : spellings) {
      scope.bind(spelling, meaning);
    }
  }

  /** Reads an annotation. Each is read once, as that also records it for {@link #written}. */
  WrittenType read(Datum annotation) {
    if (isUntyped) {
      return new WrittenType(annotation.span(), Type.Dyn.DYN, List.of());
    }
    WrittenType type = read(annotation, 0);
    written.add(type);
    return type;
  }

  // (define-type X T) names (Rec X T).
  void define(Datum name, Datum body) {
    if (isUntyped) {
      bind(name.text(), Type.Dyn.DYN);
      return;
    }
    WrittenType type = recursive(name, body, body, 0);
    written.add(type.parts().get(0));
    names.define(name.text(), type.type());
    bind(name.text(), type.type());
  }

  void bind(String name, Type type) {
    scope.bind(name, new Defined(type));
    definitions.put(name, type);
  }

  /** The types that have been defined or imported. */
  Map<String, Type> definitions() {
    return definitions;
  }

  void bind(String name, Meaning.Ambiguous imports) {
    scope.bind(name, new Ambiguous(imports));
  }

  /** The type of this name, unless it is built in or there is none. */
  @Nullable Type defined(Datum name) {
    Name meaning = scope.lookup(name.text());
    return meaning instanceof Defined || meaning instanceof Ambiguous
        ? meaning.alone(name, 0)
        : null;
  }

  Scope<?> scope() {
    return scope;
  }

  /** All the types read so far, in source order. */
  List<WrittenType> written() {
    written.sort((a, b) -> Span.compareStarts(a.span(), b.span()));
    return List.copyOf(written);
  }

  private WrittenType read(Datum datum, int depth) {
    try {
      return datum.accept(
          new Datum.Visitor<>() {

            @Override
            public WrittenType visit(Datum.Atom atom) {
              return new WrittenType(atom.span(), named(atom, depth), List.of());
            }

            @Override
            public WrittenType visit(Group group) {
              return compound(group, depth);
            }
          });
    } catch (Rejection rejection) {
      problems.report(rejection.diagnostic());
      return new WrittenType(datum.span(), Type.Dyn.DYN, List.of());
    }
  }

  private Type named(Datum name, int depth) {
    if (!name.is(Datum.Kind.NAME)) {
      throw malformed(name, "expected a type, got " + name.quoted(), "Int and Dyn are types");
    }
    Name meaning = scope.lookup(name.text());
    if (meaning == null) {
      throw new Rejection(unbound.type(name, scope));
    }
    return meaning.alone(name, depth);
  }

  // T ::= () | (T ... -> T) | (Tuple T ...) | (Ref T) | (Vect T) | (MRef T) | (MVect T)
  //     | (Rec X T)

  private WrittenType compound(Group group, int depth) {
    int size = group.size();
    if (size == 0) {
      return new WrittenType(group.span(), Type.Base.UNIT, List.of());
    }
    for (int i = 0; i < size; i++) {
      Datum item = group.get(i);
      if (item.isArrow() && i == size - 2) {
        List<Datum> parts = new ArrayList<>(group.items());
        parts.remove(i);
        return construct(group, null, parts, depth);
      } else if (item.isArrow() && scope.lookup(item.text()) == null) {
        String meant = i == 0 ? Respelling.type(group.items()) : null;
        throw malformed(
            item,
            "exactly one type, the result, must follow " + item.quoted(),
            meant != null
                ? "the arrow stands before the result: " + meant
                : "write (Int Int -> Bool), or (Int -> (Int -> Bool)) if the result is a function");
      }
    }
    Datum head = group.get(0);
    Name meaning = head.is(Datum.Kind.NAME) ? scope.lookup(head.text()) : null;
    if (meaning == null && head.is(Datum.Kind.NAME)) {
      throw new Rejection(unbound.type(head, scope));
    }
    if (!(meaning instanceof Constructor constructor)) {
      throw size == 1
          ? malformed(group, "brackets do not group types", "leave them out")
          : malformed(
              group,
              "these types need an arrow or a constructor",
              "a function type is (A B -> C), and a tuple type is (Tuple A B)");
    }
    if (constructor == Constructor.REC && size == 3 && group.get(1).is(Datum.Kind.NAME)) {
      return recursive(group.get(1), group.get(2), group, depth);
    } else if (constructor == Constructor.TUPLE || (constructor != Constructor.REC && size == 2)) {
      return construct(group, constructor, group.from(1), depth);
    }
    throw malformed(group, "this " + head.quoted() + " has the wrong parts", usage(constructor));
  }

  /** Applies a constructor, or without one makes a function type. */
  private WrittenType construct(
      Group whole, @Nullable Constructor constructor, List<Datum> data, int depth) {
    List<WrittenType> parts = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (Datum datum : data) {
      WrittenType part = read(datum, depth + 1);
      parts.add(part);
      types.add(part.type());
      places.add(part.span());
    }
    Type type;
    if (constructor == null) {
      type = Type.function(types.subList(0, types.size() - 1), types.get(types.size() - 1));
    } else {
      type = constructor.store == null ? Type.tuple(types) : constructor.store.of(types.get(0));
    }
    origins.written(type, places);
    return new WrittenType(whole.span(), type, List.copyOf(parts));
  }

  /** A body that does not mention its name is the type itself, so later passes see no cycle. */
  private WrittenType recursive(Datum name, Datum body, Datum whole, int depth) {
    Type.Rec node = new Type.Rec(name.text());
    int outside = scope.mark();
    Recursive self = new Recursive(node, depth);
    scope.bind(node.name(), self);
    WrittenType part = read(body, depth);
    scope.restore(outside);
    node.define(part.type());
    return new WrittenType(whole.span(), self.mentioned ? node : part.type(), List.of(part));
  }

  private static String usage(Constructor constructor) {
    return "the type is written " + constructor.usage;
  }

  private static Rejection malformed(Datum place, String message, String hint) {
    return new Rejection(Code.MALFORMED_TYPE.at(place.span(), message).withHint(hint));
  }
}
