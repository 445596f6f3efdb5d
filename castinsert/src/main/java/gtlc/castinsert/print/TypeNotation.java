package gtlc.castinsert.print;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints types in the paper's notation. A recursive type, and any type whose text is long, is
 * defined once and then named, so each annotation is short whatever the size of the type's tree.
 */
final class TypeNotation {
  private static final int LONGEST_UNNAMED = 60;
  private static final int NARROWEST_NAMED = (LONGEST_UNNAMED - "Tuple".length()) / "★, ".length();
  private static final int PARTS_SKETCHED = 40;

  /** How many of the latest definitions with its name a recursive type is compared with. */
  private static final int NAMESAKES_TRIED = 4;

  private record Printed(String text, boolean isArrow, boolean isPrefixed) {
    static Printed atom(String text) {
      return new Printed(text, false, false);
    }
  }

  private final IdentityHashMap<Type, Printed> printed = new IdentityHashMap<>();
  private final Map<Ground, String> grounds = new HashMap<>();
  private final Map<String, String> namesOfLongTypes = new HashMap<>();
  private final Map<String, List<Type.Rec>> namesakes = new HashMap<>();
  private final List<Doc> definitions = new ArrayList<>();
  private final Names names = new Names();
  private final KnownRelations relations = new KnownRelations();
  private int openDefinitions;

  private final boolean sketching;
  private int partsLeft;

  TypeNotation() {
    this(false);
  }

  private TypeNotation(boolean sketching) {
    this.sketching = sketching;
    Spelling.BUILT_IN_TYPES.keySet().forEach(names::fresh);
  }

  /** A notation that defines no names, and so cannot be read back. */
  static TypeNotation sketching() {
    return new TypeNotation(true);
  }

  String of(Type type) {
    partsLeft = PARTS_SKETCHED;
    return print(type).text();
  }

  String of(Ground ground) {
    return grounds.computeIfAbsent(ground, unseen -> of(ground.type()));
  }

  /** The definitions of the names that have been given out. */
  List<Doc> definitions() {
    return definitions;
  }

  private Printed print(Type type) {
    if (sketching) {
      return type instanceof Type.Rec rec
          ? Printed.atom(Spelling.name(rec.name()))
          : partsLeft-- > 0 ? constructor(type) : Printed.atom("…");
    }
    Printed result = printed.get(type);
    if (result == null) {
      result = type instanceof Type.Rec rec ? named(rec) : shortened(constructor(type));
      printed.put(type, result);
    }
    return result;
  }

  private Printed named(Type.Rec rec) {
    // Text that is read back has a name for a wide ground type, which also turns up without it.
    List<Type> parts = Types.parts(rec);
    if (rec.name().matches("T[0-9]+")
        && parts.size() > NARROWEST_NAMED
        && parts.stream().allMatch(Type.Dyn.DYN::equals)) {
      return print(rec.unfold());
    }
    // Each annotation (Rec X T) is a node of its own, and those that are alike need one name.
    List<Type.Rec> earlier = namesakes.computeIfAbsent(rec.name(), first -> new ArrayList<>());
    if (openDefinitions == 0) {
      for (int i = Math.max(0, earlier.size() - NAMESAKES_TRIED); i < earlier.size(); i++) {
        if (relations.same(rec, earlier.get(i))) {
          return print(earlier.get(i));
        }
      }
    }
    earlier.add(rec);
    Printed name = Printed.atom(Spelling.name(names.fresh(rec.name())));
    printed.put(rec, name);
    openDefinitions++;
    define(name.text(), constructor(rec).text());
    openDefinitions--;
    return name;
  }

  private Printed shortened(Printed type) {
    if (type.text().length() <= LONGEST_UNNAMED) {
      return type;
    }
    String name = namesOfLongTypes.get(type.text());
    if (name == null) {
      name = names.fresh("T" + (definitions.size() + 1));
      namesOfLongTypes.put(type.text(), name);
      define(name, type.text());
    }
    return Printed.atom(name);
  }

  private void define(String name, String body) {
    Doc filled = Doc.fill(List.of(body.split(", ", -1)));
    definitions.add(Doc.concat(Doc.text("type " + name + " = "), filled));
  }

  private Printed constructor(Type type) {
    return type.accept(
        new Type.Visitor<>() {

          @Override
          public Printed visit(Type.Dyn dyn) {
            return Printed.atom("★");
          }

          @Override
          public Printed visit(Type.Base base) {
            return Printed.atom(base.spelling());
          }

          @Override
          public Printed visit(Type.Function function) {
            List<Type> parameters = function.parameters();
            String domain =
                parameters.size() == 1 ? domain(print(parameters.get(0))) : list(parameters);
            return new Printed(domain + " ⇒ " + print(function.result()).text(), true, false);
          }

          @Override
          public Printed visit(Type.Tuple tuple) {
            return Printed.atom("Tuple" + list(tuple.fields()));
          }

          @Override
          public Printed visit(Type.Ref ref) {
            return prefixed(ref.kind().spelling() + " ", print(ref.content()));
          }

          @Override
          public Printed visit(Type.Vect vect) {
            return prefixed(vect.kind().spelling() + " ", print(vect.content()));
          }

          @Override
          public Printed visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  private static Printed prefixed(String prefix, Printed content) {
    boolean bare = !content.isArrow() && !content.isPrefixed();
    return new Printed(prefix + (bare ? content.text() : "(" + content.text() + ")"), false, true);
  }

  private static String domain(Printed parameter) {
    return parameter.isArrow() ? "(" + parameter.text() + ")" : parameter.text();
  }

  private String list(List<Type> types) {
    List<String> texts = new ArrayList<>();
    for (Type type : types) {
      texts.add(print(type).text());
    }
    return "(" + String.join(", ", texts) + ")";
  }
}
