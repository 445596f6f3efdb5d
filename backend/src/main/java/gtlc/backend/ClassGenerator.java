package gtlc.backend;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** Gathers all the classes of a program. */
final class ClassGenerator {
  private final Map<String, ClassBuilder> classes = new LinkedHashMap<>();
  private final ClassBuilder main =
      new ClassBuilder(Library.MAIN, MainClass.SUPER, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL);
  private final String file;
  private final Names names;
  private final EarlyClasses early;

  ClassGenerator(String file, List<Method> methods) {
    this.file = file;
    this.names = new Names(methods);
    this.early = new EarlyClasses(methods);
    add(main);
    boolean suspends = false;
    for (Method method : methods) {
      Names.Member member = names.of(method.symbol());
      Protocol protocol = method.symbol().protocol;
      if (protocol == null) {
        owner(member.owner()).method(method, member.name(), names, early);
      } else {
        add(
            ValueClasses.closure(
                member.owner(), protocol.signature, List.of(method), names, early));
      }
      suspends |= method.depth() != null;
    }
    classes.values().forEach(builder -> builder.source(file));
    if (suspends) {
      MainClass.addTrampoline(main);
    }
  }

  /** In bytes. */
  int longestMethod() {
    int longest = 0;
    for (ClassBuilder builder : classes.values()) {
      longest = Math.max(longest, builder.longestMethod());
    }
    return longest;
  }

  /** Adds the classes that the methods rely on, and gives all the class files by name. */
  Map<String, byte[]> finish(
      Symbol program, Lowered lowered, Collection<Global> globals, boolean counting) {
    Map<String, List<Global>> byOwner = new LinkedHashMap<>();
    for (Global global : globals) {
      byOwner.computeIfAbsent(global.owner(), first -> new ArrayList<>()).add(global);
      if (global.holder() != null) {
        add(MainClass.holder(global));
      }
    }
    byOwner.forEach((name, owned) -> MainClass.addGlobals(owner(name), owned));
    MainClass.complete(main, file, names.of(program), byOwner.keySet(), early.names(globals));
    add(MainClass.sites(lowered.sites()));
    if (counting || !lowered.casts().isEmpty()) {
      add(MainClass.checks(lowered.casts(), counting));
    }
    lowered.layouts().records().forEach(layout -> add(ValueClasses.record(layout)));
    addSignatures(lowered.layouts().protocols());
    Map<String, byte[]> files = new LinkedHashMap<>();
    classes.forEach((name, builder) -> files.put(name, builder.toBytes()));
    return files;
  }

  private void addSignatures(Collection<Protocol> protocols) {
    Map<String, Protocol> wrapped = new HashMap<>();
    for (Protocol protocol : protocols) {
      if (protocol.wrapped) {
        wrapped.putIfAbsent(protocol.signature.className(), protocol);
      }
    }
    for (Protocol protocol : protocols) {
      String name = protocol.signature.className();
      if (!classes.containsKey(name)) {
        Protocol withWrapper = wrapped.get(name);
        add(ValueClasses.signature(protocol.signature, withWrapper != null));
        if (withWrapper != null) {
          add(ValueClasses.wrapper(withWrapper, names, early));
        }
      }
    }
  }

  private ClassBuilder owner(String name) {
    return classes.computeIfAbsent(name, MainClass::plain);
  }

  private void add(ClassBuilder builder) {
    classes.put(builder.name, builder);
  }
}
