package gtlc.backend.abi;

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
  public record Static(Member written, Member read) {
    public boolean hasHolder() {
      return !read.owner().equals(written.owner());
    }
  }

  /** The class that the functions of one file are going to. */
  private record Page(String className, int filled) {}

  private final SideTable<Member> methods = new SideTable<>();
  private final SideTable<Layout> closures = new SideTable<>();
  private final Map<Lambda, Layout> lambdas = new HashMap<>();
  private final Map<Global, Static> globals = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<String, Page> pages = new HashMap<>();
  private int pageCount;
  private int holders;

  public Names(ClosedProgram program) {
    Library.MAIN_METHODS.forEach(taken -> namesakes.put(taken, 1));
    pages.put(file(program.main()), new Page(Library.MAIN, 0));
    for (Method method : program.methods()) {
      Symbol symbol = method.symbol();
      List<Kind> takes = Lists.map(method.code().parameters(), Kind::of);
      String gives = Kind.of(symbol.result()).descriptor;
      Lambda lambda = method.lambda();
      if (lambda == null) {
        String owner = page(file(symbol), CodeSize.of(method.body()) + METHOD_OVERHEAD);
        methods.put(symbol, new Member(owner, unique(symbol), Kind.methodDescriptor(takes, gives)));
      } else {
        Layout layout = lambdas.get(lambda);
        if (layout == null) {
          layout = layout(lambda, symbol);
          lambdas.put(lambda, layout);
        }
        closures.put(symbol, layout);
        String descriptor = Kind.methodDescriptor(takes.subList(1, takes.size()), gives);
        String name = Signature.method(Objects.requireNonNull(method.protocol()));
        methods.put(symbol, new Member(layout.className(), name, descriptor));
      }
    }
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

  private Layout layout(Lambda lambda, Symbol code) {
    if (lambda.role() == Lambda.Role.WRAPPER) {
      return Signature.of(lambda.protocol()).wrapper();
    }
    String name = Library.PACKAGE + "Closure" + (lambdas.size() + 1) + "_" + portable(code.name());
    return new Layout(name, lambda.protocol().tag(), Kind.of(lambda.captured()));
  }

  public Member method(Symbol symbol) {
    return methods.require(symbol);
  }

  /** The class of the closures that have this code. */
  public Layout closure(Symbol code) {
    return closures.require(code);
  }

  public Layout closure(Lambda lambda) {
    return Objects.requireNonNull(lambdas.get(lambda));
  }

  public Static global(Global global) {
    Static known = globals.get(global);
    if (known == null) {
      int page = globals.size() / FIELDS_PER_CLASS;
      String owner = page == 0 ? Library.MAIN : Library.PACKAGE + "Globals" + page;
      String name = member(global.name()) + "$" + globals.size();
      String type = Kind.of(global.rep()).descriptor;
      boolean hasHolder = global.isConstant() && holders++ < MAX_HOLDERS;
      String reader = hasHolder ? Library.PACKAGE + "Constant" + holders : owner;
      known = new Static(new Member(owner, name, type), new Member(reader, name, type));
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
  private static String portable(String name) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), MAX_LENGTH); i++) {
      char c = name.charAt(i);
      ascii.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return ascii.toString();
  }
}
