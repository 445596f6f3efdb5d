package gtlc.lab.features;

import gtlc.driver.Language;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.lab.sexp.Sexp;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what a program's text uses. */
public final class Usage {
  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+");
  private static final Pattern FLOAT = Pattern.compile("#i.*|[-+]?\\.?[0-9][-+0-9./eE]*");

  private static final Set<String> COMMON = Set.of("begin", "define", "letrec");

  private static final Map<String, Primitive> PRIMITIVES =
      Arrays.stream(Primitive.values())
          .collect(Collectors.toMap(Primitive::spelling, each -> each));

  private final Set<Feature> used = EnumSet.of(Feature.CORE);

  private final Set<String> operations = new TreeSet<>();

  private Usage(Bundle program) {
    program.files().forEach(file -> Sexp.read(file.text(), this::file));
  }

  static Set<Feature> of(Bundle program) {
    return new Usage(program).used;
  }

  /** Its primitives and forms, in order, less those that nearly every program has. */
  public static Set<String> operations(Bundle program) {
    return Language.of(program.main()) == Language.CAST ? Set.of() : new Usage(program).operations;
  }

  /** Its own group, and those of the types that it takes, gives or tests for. */
  static Set<Feature> of(Primitive primitive) {
    Set<Feature> groups = EnumSet.of(Feature.of(primitive.spelling()));
    for (Type part : Types.parts(primitive.type())) {
      groups.add(Feature.of(Types.show(part)));
    }
    if (primitive.isTypeTest()) {
      String kind = primitive.spelling().replace("?", "");
      groups.add(Feature.of(kind));
      groups.add(Feature.of(Character.toUpperCase(kind.charAt(0)) + kind.substring(1)));
    }
    return groups;
  }

  private Usage file(List<Sexp> forms) {
    if (forms.size() != 1) {
      used.add(Feature.RECURSION);
    }
    forms.forEach(this::datum);
    return this;
  }

  private void datum(Sexp sexp) {
    List<Sexp> items = sexp.items();
    if (!sexp.isGroup()) {
      atom(sexp.text(), false);
    } else if (items.isEmpty()) {
      used.add(Feature.CONTROL);
    }
    boolean binds = Set.of("lambda", "let", "let*", "letrec").contains(sexp.head());
    for (int i = 0; i < items.size(); i++) {
      Sexp item = items.get(i);
      if (i == 0 && !item.isGroup()) {
        atom(item.text(), true);
      } else if (binds && i == 1 && !item.isGroup()) {
        used.add(Feature.SUGAR);
      } else if (!(binds && i == 1 && item.items().isEmpty())) {
        datum(item);
      }
      if (item.head().equals("define") && !sexp.head().equals("module")) {
        used.add(Feature.SUGAR);
      }
    }
    if (binds && items.size() > 3 && (items.size() > 5 || !items.get(2).text().equals(":"))) {
      used.add(Feature.CONTROL);
    }
  }

  private void atom(String text, boolean isCalled) {
    Primitive primitive = PRIMITIVES.get(text);
    boolean isForm = Feature.of(text) != Feature.CORE && Character.isLowerCase(text.charAt(0));
    if (isCalled && (primitive != null || isForm) && !COMMON.contains(text)) {
      operations.add(text);
    }
    if (primitive != null) {
      used.addAll(of(primitive));
      used.add(isCalled ? Feature.CORE : Feature.PRIMITIVE_VALUES);
    } else if (INTEGER.matcher(text).matches()) {
      boolean isWide = new BigInteger(text).bitLength() >= Integer.SIZE;
      used.add(isWide ? Feature.WIDE_INTEGERS : Feature.CORE);
    } else if (FLOAT.matcher(text).matches()) {
      used.add(Feature.FLOATS);
    } else {
      used.add(text.startsWith("#\\") ? Feature.CHARS : Feature.of(text));
    }
  }
}
