package gtlc.backend.ir.closed;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Numbered;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Global;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@link Content} of each place in a program. A field is one place for all its objects. */
public final class Contents {
  private final Level level;
  private final SideTable<Content> named = new SideTable<>();
  private final Map<Object, List<Content>> parts = new HashMap<>();
  private final Map<Rep, Content> fixed = new HashMap<>();

  /** At {@code -O0} a ★ may hold anything, or the JIT would drop the checks on it. */
  public Contents(Level level) {
    this.level = level;
  }

  public Content of(Atom atom) {
    if (atom instanceof Var variable) {
      return named(variable, Rep.of(variable));
    }
    return anyOf(((Constant) atom).value() == null ? Scalar.UNIT : Rep.of(atom));
  }

  public Content result(Symbol method) {
    return named(method, Rep.resultOf(method));
  }

  public Content field(Variant variant, int index) {
    return part(variant, variant.fields(), index);
  }

  public Content element(Vector vector) {
    return part(vector, List.of(vector.element()), 0);
  }

  public Content captured(Lambda lambda, int index) {
    return part(lambda, lambda.captured(), index);
  }

  public Content global(Global global) {
    return part(global, List.of(global.rep()), 0);
  }

  public Content argument(Protocol protocol, int index) {
    return part(protocol, Lists.concat(protocol.parameters(), List.of(protocol.result())), index);
  }

  public Content result(Protocol protocol) {
    return argument(protocol, protocol.parameters().size());
  }

  /** All the values of a representation. */
  public Content anyOf(Rep rep) {
    return fixed.computeIfAbsent(rep, Content::fixed);
  }

  private Content named(Numbered name, Rep rep) {
    Content content = named.get(name);
    if (content == null) {
      content = create(rep);
      named.put(name, content);
    }
    return content;
  }

  private Content part(Object whole, List<Rep> reps, int index) {
    return parts.computeIfAbsent(whole, first -> Lists.map(reps, this::create)).get(index);
  }

  private Content create(Rep rep) {
    boolean canBeNarrower =
        rep instanceof Protocol protocol
            ? !protocol.isWrapped()
            : rep == Scalar.ANY && level == Level.OPTIMIZED;
    return canBeNarrower ? Content.open(rep) : anyOf(rep);
  }
}
