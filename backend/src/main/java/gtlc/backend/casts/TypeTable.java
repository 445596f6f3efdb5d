package gtlc.backend.casts;

import gtlc.backend.ir.core.TypeTags;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.type.MinimalTypes;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.outcome.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs the types that the runtime plans casts from, and the reads and writes of typed cells. */
public final class TypeTable {
  private final Strategy strategy;
  private final MinimalTypes minimal = new MinimalTypes();
  private final Map<Type, Integer> numbers = new HashMap<>();
  private final List<Type> types = new ArrayList<>();
  private final StringBuilder accesses = new StringBuilder();
  private int accessCount;

  TypeTable(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Gives the number of the type. */
  public int type(Type type) {
    return numbers.computeIfAbsent(
        Types.isDeferred(type) ? type : minimal.of(type),
        first -> {
          types.add(first);
          return types.size() - 1;
        });
  }

  /** Gives the number of a read or write at this type. */
  public int access(Type content, int label, boolean writes) {
    Table.append(accesses, type(content));
    Table.append(accesses, label);
    Table.append(accesses, writes ? 1 : 0);
    return accessCount++;
  }

  boolean isEmpty() {
    return types.isEmpty();
  }

  void appendTo(StringBuilder data) {
    StringBuilder rows = new StringBuilder();
    // To number the parts of one type may add more.
    for (int i = 0; i < types.size(); i++) {
      Type type = types.get(i);
      Table.append(rows, TypeTags.of(type) + 1);
      boolean tightens =
          type.unfold() instanceof Type.Store store && strategy.tightens(store.kind());
      Table.append(rows, tightens ? 1 : 0);
      Table.append(rows, Types.isDeferred(type) ? 1 : 0);
      List<Type> others = Types.isDeferred(type) ? Types.factors(type) : Types.parts(type);
      Table.append(rows, others.size());
      for (Type other : others) {
        Table.append(rows, type(other));
      }
    }
    Table.append(data, types.size());
    data.append(rows);
    Table.append(data, accessCount);
    data.append(accesses);
  }
}
