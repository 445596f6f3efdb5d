package gtlc.reference.paper.syntax;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An abstract binding tree with de Bruijn indices: the paper's Term.
 *
 * <p>Substitution shares subterms, so the tree may be exponentially larger than its graph. Each
 * node therefore records, when it is made, what would otherwise take a walk to find out.
 */
public final class Abt {
  private final Op op;
  private final List<Abt> parts;
  private final int scope;
  private final int size;
  private final int hash;
  private final boolean isValue;

  public Abt(Op op, List<Abt> parts) {
    int needed = op instanceof Op.Var variable ? variable.index() + 1 : 0;
    long nodes = 1;
    boolean allValues = true;
    for (int i = 0; i < parts.size(); i++) {
      Abt part = parts.get(i);
      needed = Math.max(needed, part.scope - op.binds(i));
      nodes += part.size;
      allValues &= part.isValue || i >= op.holes(parts.size());
    }
    this.op = op;
    this.parts = List.copyOf(parts);
    this.scope = needed;
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.hash = 31 * op.hashCode() + parts.hashCode();
    this.isValue = allValues && op instanceof Op.ValueForm;
  }

  public static Abt of(Op op, Abt... parts) {
    return new Abt(op, List.of(parts));
  }

  public static Abt variable(int index) {
    return of(new Op.Var(index));
  }

  public static Abt literal(Literal value) {
    return of(new Op.Lit(value));
  }

  public static Abt lambda(String name, Type type, Abt body) {
    return of(new Op.Lam(List.of(new Op.Binder(name, type))), body);
  }

  public Abt apply(Abt argument) {
    return of(new Op.App(), this, argument);
  }

  public Abt inject(Ground ground) {
    return of(new Op.Inject(ground), this);
  }

  public Op op() {
    return op;
  }

  public List<Abt> parts() {
    return parts;
  }

  public Abt part(int position) {
    return parts.get(position);
  }

  public Abt with(int position, Abt part) {
    List<Abt> changed = new ArrayList<>(parts);
    changed.set(position, part);
    return new Abt(op, changed);
  }

  /** Every free index is below this, so a closed term has 0. */
  public int scope() {
    return scope;
  }

  /** The number of nodes in the tree, up to the largest int. */
  public int size() {
    return size;
  }

  public boolean isValue() {
    return isValue;
  }

  public boolean isBlame() {
    return op instanceof Op.Blame;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Abt that
            && hash == that.hash
            && op.equals(that.op)
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Display.line(this, List.of());
  }
}
