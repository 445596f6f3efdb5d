package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import gtlc.backend.abi.Declarations;
import gtlc.backend.abi.JvmLimits;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Names;
import gtlc.backend.closure.ClassFlow;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.MethodVisitor;

/** Gathers all the classes of a program. */
public final class ClassGenerator {
  private final ClosedProgram program;
  private final Names names;
  private final EarlyClasses early;
  private final Declarations declarations;
  private final ValueClasses values;
  private final Map<String, ClassBuilder> classes = new LinkedHashMap<>();

  /** A class leaves the others once it is whole, since its builder is many times its size. */
  private final Map<String, byte[]> written = new LinkedHashMap<>();

  private final ClassBuilder main = MainClass.start();
  private final Map<Symbol, Integer> hugeMethods = new HashMap<>();

  /** Writes the code of the methods. */
  public ClassGenerator(ClosedProgram program, Level level) {
    this.program = program;
    this.declarations =
        new Declarations(program.methods(), ClassFlow.solve(program.methods(), level));
    this.values = new ValueClasses(declarations, program.tables().mergesCasts());
    this.names = new Names(program, declarations);
    this.early = new EarlyClasses(program.methods());
    main.source(Names.file(program.main()));
    add(main);
    MethodEmitter emitter = new MethodEmitter(names, declarations, values);
    Map<String, Symbol> lastMethods = new HashMap<>();
    for (Method method : program.methods()) {
      lastMethods.put(names.method(method.symbol()).member().owner(), method.symbol());
    }
    lastMethods.remove(main.name);
    for (Method method : program.methods()) {
      Member member = names.method(method.symbol()).member();
      int access = method.lambda() == null ? ACC_STATIC : ACC_PUBLIC;
      ClassBuilder owner = owner(method, member.owner());
      MethodVisitor code = owner.declare(access, member, true);
      int bytes = emitter.emit(method, early.watching(method.symbol(), code));
      if (bytes >= JvmLimits.HUGE_METHOD_BYTES) {
        hugeMethods.put(method.symbol(), bytes);
      }
      if (hugeMethods.isEmpty() && method.symbol().equals(lastMethods.get(owner.name))) {
        written.put(owner.name, owner.toBytes());
        classes.remove(owner.name);
      }
    }
  }

  /** The methods that came out too long for HotSpot to compile, with their sizes in bytes. */
  public Map<Symbol, Integer> hugeMethods() {
    return hugeMethods;
  }

  /** Adds the classes that the methods rely on, and gives all the class files by name. */
  public Map<String, byte[]> finish() {
    Map<String, List<Member>> fields = new LinkedHashMap<>();
    for (Names.Static global : names.globals()) {
      fields
          .computeIfAbsent(global.written().owner(), first -> new ArrayList<>())
          .add(global.written());
      if (global.hasHolder()) {
        add(MainClass.holder(global));
      }
    }
    fields.forEach(
        (name, owned) ->
            MainClass.addGlobals(classes.computeIfAbsent(name, ClassBuilder::plain), owned));
    if (values.usesTrampoline()) {
      MainClass.addTrampoline(main);
    }
    Symbol start = program.main();
    MainClass.complete(
        main,
        Names.file(start),
        names.method(start).member(),
        fields.keySet(),
        early.names(names.globals()));
    add(MainClass.sites(program.tables()));
    if (!program.tables().castData().isEmpty()) {
      add(MainClass.checks(program.tables()));
    }
    values.addTo(classes);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(main.name, main.toBytes());
    files.putAll(written);
    classes.remove(main.name);
    classes.forEach((name, builder) -> files.put(name, builder.toBytes()));
    return files;
  }

  private ClassBuilder owner(Method method, String name) {
    ClassBuilder owner = classes.get(name);
    if (owner == null) {
      Lambda lambda = method.lambda();
      owner = lambda == null ? ClassBuilder.plain(name) : values.closure(lambda);
      owner.source(Names.file(method.symbol()));
      add(owner);
    }
    return owner;
  }

  private void add(ClassBuilder builder) {
    classes.put(builder.name, builder);
  }
}
