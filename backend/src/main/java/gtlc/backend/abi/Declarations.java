package gtlc.backend.abi;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Content;
import gtlc.backend.ir.closed.Contents;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Global;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The class of each value, and the narrowest type of each place. It remembers which classes have
 * been asked for. As a visitor, it names the class of a representation.
 *
 * <p>The JIT trusts a declared type, so a field that can hold only one class is read without a
 * test, or with a test for null alone. Vectors of references and the methods of a {@link Signature}
 * are declared with {@code Object}, since many families share those classes.
 */
public final class Declarations implements Rep.Visitor<String> {
  private final Contents contents;
  private final Map<Variant, Storage> variants = new LinkedHashMap<>();
  private final Map<Protocol, Signature> signatures = new LinkedHashMap<>();
  private final Map<Lambda, String> closureNames = new HashMap<>();
  private final Map<Lambda, Layout> closures = new HashMap<>();
  private final Map<Content, Declared> types = new HashMap<>();

  /** The variants whose fields are being looked at, and the names of those that these lead to. */
  private final Set<Variant> open = new HashSet<>();

  private final Map<Variant, String> recursive = new HashMap<>();
  private final Map<List<String>, String> shared = new HashMap<>();

  public Declarations(List<Method> methods, Contents contents) {
    this.contents = contents;
    for (Method method : methods) {
      Lambda lambda = method.lambda();
      if (lambda != null && !closureNames.containsKey(lambda)) {
        String name = (closureNames.size() + 1) + "_" + Names.portable(method.symbol().name());
        closureNames.put(lambda, Library.PACKAGE + "Closure" + name);
      }
    }
  }

  public Declared of(Var variable) {
    return of(contents.of(variable));
  }

  public Declared of(Global global) {
    return of(contents.global(global));
  }

  public Declared resultOf(Symbol method) {
    return of(contents.result(method));
  }

  private Declared of(Content content) {
    Declared type = types.get(content);
    if (type == null) {
      type = narrowest(content);
      types.put(content, type);
    }
    return type;
  }

  private Declared narrowest(Content content) {
    List<Lambda> lambdas = content.lambdas();
    if (!content.rep().isReference()) {
      return Declared.of(Kind.of(content.rep()));
    } else if (lambdas != null && lambdas.size() == 1) {
      return Declared.ofClass(closureName(lambdas.get(0)));
    }
    return Declared.ofClass(content.narrowest().accept(this));
  }

  public Storage storage(Variant variant) {
    Storage storage = variants.get(variant);
    if (storage == null) {
      open.add(variant);
      storage = Storage.of(variant, index -> of(contents.field(variant, index)));
      open.remove(variant);
      storage = storage.named(className(variant, storage.layout()));
      variants.put(variant, storage);
    }
    return storage;
  }

  /** Variants that are stored alike share a class, unless a field has had to name it already. */
  private String className(Variant variant, Layout layout) {
    String own = recursive.get(variant);
    if (own != null || layout.fields().stream().noneMatch(Declared::isNarrow)) {
      return own != null ? own : layout.className();
    }
    List<String> key = List.of(layout.className(), layout.factory().descriptor());
    return shared.computeIfAbsent(key, first -> numbered(variant));
  }

  private String numbered(Variant variant) {
    return Storage.plainName(variant) + "$" + (shared.size() + recursive.size() + 1);
  }

  public Signature signature(Protocol protocol) {
    return signatures.computeIfAbsent(protocol, Signature::of);
  }

  public Layout closure(Lambda lambda) {
    if (lambda.role() == Lambda.Role.WRAPPER) {
      return signature(lambda.protocol()).wrapper();
    }
    Layout layout = closures.get(lambda);
    if (layout == null) {
      List<Declared> fields = new ArrayList<>();
      while (fields.size() < lambda.captured().size()) {
        fields.add(of(contents.captured(lambda, fields.size())));
      }
      layout = new Layout(closureName(lambda), lambda.protocol().tag(), fields);
      closures.put(lambda, layout);
    }
    return layout;
  }

  private String closureName(Lambda lambda) {
    return Objects.requireNonNull(closureNames.get(lambda));
  }

  public Collection<Storage> storages() {
    return variants.values();
  }

  public Collection<Signature> signatures() {
    return signatures.values();
  }

  @Override
  public String visit(Scalar scalar) {
    return Kind.of(scalar).boxClass;
  }

  @Override
  public String visit(Variant variant) {
    return open.contains(variant)
        ? recursive.computeIfAbsent(variant, this::numbered)
        : storage(variant).layout().className();
  }

  @Override
  public String visit(Vector vector) {
    Kind element = Kind.of(vector.element());
    if (vector.isPacked()) {
      return element == Kind.LONG ? "[I" : "[C";
    }
    return "[" + element.descriptor;
  }

  @Override
  public String visit(Protocol protocol) {
    return signature(protocol).className();
  }
}
