package gtlc.backend;

import gtlc.backend.Instruction.Access;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * A top-level variable in a static field.
 *
 * <p>The JIT folds only a {@code static final} field, and only a class initialiser may set one. So
 * a holder class copies the value into such a field when it is loaded. A final field cannot be
 * cleared when memory runs out, so only values that cannot grow get a holder.
 */
record Global(String owner, String name, Kind kind, @Nullable String holder) {
  private static final int FIELDS_PER_CLASS = 2000;

  /** Each holder is a class to load. */
  private static final int MAX_HOLDERS = 32;

  static Map<Local, Global> assign(Collection<Local> locals, Set<Local> flatVectors) {
    Map<Local, Global> globals = new LinkedHashMap<>();
    int holders = 0;
    for (Local local : locals) {
      int number = globals.size();
      int page = number / FIELDS_PER_CLASS;
      String owner = page == 0 ? Library.MAIN : Library.PACKAGE + "Globals" + page;
      boolean fixedSize = local.kind != Kind.REFERENCE || flatVectors.contains(local);
      String holder =
          fixedSize && holders++ < MAX_HOLDERS ? Library.PACKAGE + "Constant" + holders : null;
      String name = Names.member(local.name) + "$" + number;
      globals.put(local, new Global(owner, name, local.kind, holder));
    }
    return globals;
  }

  Access read() {
    return new Access(Opcodes.GETSTATIC, holder == null ? owner : holder, name, kind.descriptor);
  }

  Access write() {
    return new Access(Opcodes.PUTSTATIC, owner, name, kind.descriptor);
  }
}
