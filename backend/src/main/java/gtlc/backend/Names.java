package gtlc.backend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where each method goes, under a name as close to the source's as the JVM allows. */
final class Names {
  private static final int MAX_LENGTH = 60;

  /** Estimated bytes of code. So little cannot fill a constant pool. */
  private static final int CODE_PER_CLASS = 20_000;

  private static final int METHOD_OVERHEAD = 8;

  record Member(String owner, String name) {}

  private final Map<Symbol, Member> members = new HashMap<>();

  Names(List<Method> methods) {
    Map<String, Integer> uses = new HashMap<>();
    for (String taken : MainClass.OWN_METHODS) {
      uses.put(taken, 1);
    }
    int page = 0;
    int filled = 0;
    int closures = 0;
    for (Method method : methods) {
      Symbol symbol = method.symbol();
      if (symbol.protocol != null) {
        String name = Library.PACKAGE + "Closure" + ++closures + "_" + portable(symbol.name);
        members.put(symbol, new Member(name, "apply"));
        continue;
      }
      int size = method.size() + METHOD_OVERHEAD;
      if (filled > 0 && filled + size > CODE_PER_CLASS) {
        page++;
        filled = 0;
      }
      filled += size;
      String name = member(symbol.name);
      int use = uses.merge(name, 1, Integer::sum);
      String owner = page == 0 ? Library.MAIN : Library.PACKAGE + "Code" + page;
      // No other name has a space, so the number makes this one unique.
      members.put(symbol, new Member(owner, use == 1 ? name : name + " " + use));
    }
  }

  Member of(Symbol symbol) {
    return Objects.requireNonNull(members.get(symbol), symbol.name);
  }

  /** A name for a method or a field. */
  static String member(String name) {
    StringBuilder legal = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      legal.append(".;[/<> ".indexOf(c) >= 0 || Character.isISOControl(c) ? '_' : c);
    }
    return legal.isEmpty() ? "_" : legal.toString();
  }

  /** A name that can also be a file on any system. */
  private static String portable(String name) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      ascii.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return ascii.toString();
  }
}
