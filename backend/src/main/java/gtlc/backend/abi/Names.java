package gtlc.backend.abi;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Global;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where each method, closure and global goes, under a name as close to the source's as can be. */
public final class Names {
  private static final int MAX_LENGTH = 60;

  /** Estimated bytes of code. So little cannot fill a constant pool. */
  private static final int CODE_PER_CLASS = 20_000;

  private static final int METHOD_OVERHEAD = 8;
  private static final int FIELDS_PER_CLASS = 2000;

  /** Each holder is a class to load. */
  private static final int MAX_HOLDERS = 32;

  /**
   * A static variable. The JIT folds only a {@code static final} field, and only a class
   * initialiser may set one. So a constant has a holder class, which copies it when it is loaded.
   */
  public record Static(Member written, Member read, Declared type) {
    public boolean hasHolder() {
      return !read.owner().equals(written.owner());
    }
  }

  /** A method with its types. The first parameter of a closure's code is {@code this}. */
  public record Entry(Member member, List<Declared> parameters, Declared result) {}

  /** The class that the functions of one file are going to. */
  private record Page(String className, int filled) {}

  private final Declarations declarations;
  private final SideTable<Entry> methods = new SideTable<>();
  private final SideTable<Lambda> closures = new SideTable<>();
  private final Map<Global, Static> globals = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<String, Page> pages = new HashMap<>();
  private int pageCount;
  private int holders;

  public Names(ClosedProgram program, Declarations declarations) {
    this.declarations = declarations;
    Library.MAIN_METHODS.forEach(taken -> namesakes.put(taken, 1));
    pages.put(file(program.main()), new Page(Library.MAIN, 0));
    for (Method method : program.methods()) {
      Lambda lambda = method.lambda();
      closures.put(method.symbol(), lambda);
      methods.put(method.symbol(), lambda == null ? function(method) : code(method, lambda));
    }
  }

  private Entry function(Method method) {
    Symbol symbol = method.symbol();
    List<Declared> takes = Lists.map(method.code().parameters(), declarations::of);
    Declared gives = declarations.resultOf(symbol);
    String owner = page(file(symbol), CodeSize.of(method.body()) + METHOD_OVERHEAD);
    Member member = new Member(owner, unique(symbol), Declared.method(takes, gives.descriptor()));
    return new Entry(member, takes, gives);
  }

  /** It overrides a method of its {@link Signature}, so it knows only kinds. */
  private Entry code(Method method, Lambda lambda) {
    Layout closure = declarations.closure(lambda);
    List<Var> parameters = method.code().parameters();
    List<Declared> takes =
        Lists.map(parameters.subList(1, parameters.size()), each -> Declared.of(Kind.of(each)));
    Declared gives = Declared.of(Kind.of(method.symbol().result()));
    String name = Signature.method(Objects.requireNonNull(method.protocol()));
    Member member =
        new Member(closure.className(), name, Declared.method(takes, gives.descriptor()));
    return new Entry(member, Lists.concat(List.of(closure.type()), takes), gives);
  }

  /** A class file names one source file, so a class has the functions of one file. */
  public static String file(Symbol symbol) {
    return symbol.span().source().name();
  }

  private String page(String file, int size) {
    Page page = pages.get(file);
    if (page == null || (page.filled() > 0 && page.filled() + size > CODE_PER_CLASS)) {
      page = new Page(Library.PACKAGE + "Code" + ++pageCount, 0);
    }
    pages.put(file, new Page(page.className(), page.filled() + size));
    return page.className();
  }

  /** No other name has a space, so a number after one makes this name unique. */
  private String unique(Symbol symbol) {
    String name = member(symbol.name());
    int count = namesakes.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + " " + count;
  }

  public Entry method(Symbol symbol) {
    return methods.require(symbol);
  }

  /** The class of the closures that have this code. */
  public Layout closure(Symbol code) {
    return declarations.closure(closures.require(code));
  }

  public Static global(Global global) {
    Static known = globals.get(global);
    if (known == null) {
      int page = globals.size() / FIELDS_PER_CLASS;
      String owner = page == 0 ? Library.MAIN : Library.PACKAGE + "Globals" + page;
      String name = member(global.name()) + "$" + globals.size();
      Declared type = declarations.of(global);
      boolean hasHolder = global.isConstant() && holders++ < MAX_HOLDERS;
      String reader = hasHolder ? Library.PACKAGE + "Constant" + holders : owner;
      Member written = new Member(owner, name, type.descriptor());
      known = new Static(written, new Member(reader, name, type.descriptor()), type);
      globals.put(global, known);
    }
    return known;
  }

  /** Those that have been asked for. */
  public Collection<Static> globals() {
    return globals.values();
  }

  /** A name for a method or a field. */
  private static String member(String name) {
    StringBuilder legal = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      legal.append(".;[/<> ".indexOf(c) >= 0 || Character.isISOControl(c) ? '_' : c);
    }
    return legal.isEmpty() ? "_" : legal.toString();
  }

  /** A name that can also be a file on any system. */
  static String portable(String name) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      ascii.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return ascii.toString();
  }
}
