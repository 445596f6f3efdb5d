package gtlc.castinsert.read;

import gtlc.castinsert.lint.Typing;
import gtlc.castinsert.print.CastPrinter;
import gtlc.castinsert.print.Spelling;
import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.GroundTypes;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the parse trees of types into type graphs. */
final class TypeReader {

  private record Knot(Type body, Span span) {}

  private final Tokens tokens;
  private final Problems problems;
  private final Scope<Type> scope = new Scope<>();
  private final KnownRelations relations = new KnownRelations();
  private final GroundTypes groundTypes = new GroundTypes();
  private final Forms forms = new Forms();

  /** The recursive types whose bodies have been read but not yet checked. */
  private final Map<Type.Rec, Knot> untied = new LinkedHashMap<>();

  TypeReader(Tokens tokens, Problems problems) {
    this.problems = problems;
    this.tokens = tokens;
    Spelling.BUILT_IN_TYPES.forEach(scope::bind);
  }

  /** Each definition may mention all of them. */
  void define(List<CastParser.TypeDefinitionContext> definitions) {
    List<Type.Rec> named = new ArrayList<>();
    for (CastParser.TypeDefinitionContext definition : definitions) {
      String name = tokens.name(definition.name());
      if (scope.lookup(name) != null) {
        String message = "the type " + Printable.quote(name) + " is already defined";
        throw new Rejection(Code.DUPLICATE_NAME.at(tokens.span(definition.name()), message));
      }
      Type.Rec rec = new Type.Rec(name);
      scope.bind(name, rec);
      named.add(rec);
    }
    for (int i = 0; i < named.size(); i++) {
      CastParser.TypeDefinitionContext definition = definitions.get(i);
      untied.put(
          named.get(i), new Knot(definition.type().accept(forms), tokens.span(definition.name())));
    }
    tieKnots();
  }

  /** A type with an error in it is {@link Typing#UNKNOWN}. */
  Type read(CastParser.TypeContext tree) {
    int before = problems.count();
    int outer = scope.mark();
    try {
      Type type = tree.accept(forms);
      tieKnots();
      return problems.count() == before ? type : Typing.UNKNOWN;
    } catch (Rejection rejection) {
      problems.report(rejection.diagnostic());
      scope.restore(outer);
      untied.clear();
      return Typing.UNKNOWN;
    }
  }

  /** Null after an error. */
  @Nullable Ground readGround(CastParser.TypeContext tree, String rule) {
    Type type = read(tree);
    if (type == Typing.UNKNOWN) {
      return null;
    } else if (type.unfold() != Type.Dyn.DYN
        && relations.same(type, groundTypes.of(Ground.of(type)))) {
      return Ground.of(type);
    }
    problems.report(
        Code.NOT_GROUND
            .at(
                tokens.span(tree),
                ("rule " + rule + " fails: only a ground type can be injected or projected, and ")
                    + (CastPrinter.print(type) + " is not one"))
            .withHint(
                "a ground type is a base type, or has ★ for each of its parts, as ★ ⇒ ★ has"));
    return null;
  }

  private final class Forms extends Alternatives<Type> {
    @Override
    public Type visitArrow(CastParser.ArrowContext tree) {
      if (tree.type() == null) {
        return tree.typeOperand().accept(this);
      }
      List<Type> parameters =
          tree.typeOperand() instanceof CastParser.GroupedContext grouped
              ? list(grouped.types())
              : List.of(tree.typeOperand().accept(this));
      return Type.function(parameters, tree.type().accept(this));
    }

    @Override
    public Type visitRecursive(CastParser.RecursiveContext tree) {
      Type.Rec rec = new Type.Rec(tokens.name(tree.name()));
      int outer = scope.mark();
      scope.bind(rec.name(), rec);
      untied.put(rec, new Knot(tree.type().accept(this), tokens.span(tree.name())));
      scope.restore(outer);
      return rec;
    }

    @Override
    public Type visitUnknown(CastParser.UnknownContext tree) {
      return Type.Dyn.DYN;
    }

    @Override
    public Type visitNamed(CastParser.NamedContext tree) {
      String name = tokens.name(tree.name());
      Type type = scope.lookup(name);
      if (type == null) {
        problems.report(
            Code.UNBOUND_TYPE
                .at(tokens.span(tree), "there is no type named " + Printable.quote(name))
                .withHint("the base types are Int, Float, Bool, Char and Unit"));
        return Typing.UNKNOWN;
      }
      return type;
    }

    @Override
    public Type visitStore(CastParser.StoreContext tree) {
      Type content = tree.typeOperand().accept(this);
      return Type.Store.Kind.valueOf(tree.STORE_TYPE().getText().toUpperCase(Locale.ROOT))
          .of(content);
    }

    @Override
    public Type visitProduct(CastParser.ProductContext tree) {
      return Type.tuple(list(tree.types()));
    }

    @Override
    public Type visitGrouped(CastParser.GroupedContext tree) {
      List<Type> types = list(tree.types());
      if (types.size() != 1) {
        throw new Rejection(
            Code.SYNTAX
                .at(tokens.span(tree), "a list of parameter types must come before `⇒`")
                .withHint("other types are written `Tuple(A, B)` and `Unit`"));
      }
      return types.get(0);
    }
  }

  private List<Type> list(CastParser.TypesContext trees) {
    List<Type> types = new ArrayList<>();
    for (CastParser.TypeContext tree : trees.type()) {
      types.add(tree.accept(forms));
    }
    return types;
  }

  /** Points each recursive type at the constructor that its chain of names ends in. */
  private void tieKnots() {
    for (Type.Rec start : List.copyOf(untied.keySet())) {
      Set<Type.Rec> chain = new HashSet<>();
      Type head = start;
      while (head instanceof Type.Rec rec && untied.get(rec) != null) {
        Knot knot = untied.get(rec);
        if (!chain.add(rec)) {
          String message =
              Printable.quote(rec.name()) + " is defined as itself, with no constructor between";
          throw new Rejection(Code.UNGUARDED_TYPE.at(knot.span(), message));
        }
        head = knot.body();
      }
      for (Type.Rec rec : chain) {
        rec.define(head.unfold());
        untied.remove(rec);
      }
    }
  }
}
