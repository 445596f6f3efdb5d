package gtlc.lab.grift;

import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.lab.sexp.Sexp;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What each variable is called in Grift. No name hides a keyword or another that is in scope, so
 * modules can share a file, and a rewriting can move an expression under a binder, with no capture.
 */
final class Names {
  private static final Set<String> RESERVED = reserved();

  /** Grift reads with Racket's reader, to which other characters are quotes or parts of numbers. */
  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9!$%&*/:<=>?^_~+.@-]");

  private static final Pattern NUMERIC_START = Pattern.compile("^(?=[0-9+.@-])");

  private final Map<Variable, String> given = new HashMap<>();

  /** Each name in scope, with the last number that was put after it to make another. */
  private final Scope<Integer> taken = new Scope<>();

  private static Set<String> reserved() {
    Set<String> names = new HashSet<>();
    Collections.addAll(names, "else", "Dyn", "Tuple", "Rec", "GRef", "GVect");
    Stream.of(Type.Store.Kind.values()).forEach(kind -> names.add(kind.spelling()));
    Stream.of(Type.Base.values()).forEach(base -> names.add(base.spelling()));
    Stream.of(Keyword.values()).forEach(keyword -> names.addAll(keyword.spellings()));
    Stream.of(Primitive.values()).forEach(primitive -> names.add(primitive.spelling()));
    return Set.copyOf(names);
  }

  /** The nearest name that Grift can read and gives no meaning of its own. */
  static String portable(String name) {
    String readable = FOREIGN.matcher(name).replaceAll("_");
    return RESERVED.contains(readable)
        ? "my-" + readable
        : NUMERIC_START.matcher(readable).replaceFirst("_");
  }

  /** Names a variable, and keeps that name from others until the scope ends. */
  String bind(Variable variable) {
    String stem = portable(variable.name());
    String name = stem;
    Integer last = taken.lookup(stem);
    if (last != null) {
      int number = last;
      do {
        name = stem + "-" + ++number;
      } while (taken.lookup(name) != null);
      taken.bind(stem, number);
    }
    taken.bind(name, 1);
    given.put(variable, name);
    return name;
  }

  String of(Variable variable) {
    return Objects.requireNonNull(given.get(variable), variable.name());
  }

  /** Writes a form, and then frees the names that it bound. */
  Sexp scoped(Supplier<Sexp> form) {
    int outside = taken.mark();
    Sexp written = form.get();
    taken.restore(outside);
    return written;
  }
}
