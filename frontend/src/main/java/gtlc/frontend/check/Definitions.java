package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.explain.Origins;
import gtlc.frontend.explain.OtherModules;
import gtlc.frontend.source.Sources;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The definitions that last from one entry of a REPL to the next. */
public final class Definitions {
  private final TypeNames names = new TypeNames();
  private final Origins origins = new Origins();
  private final Map<Variable, String> owners = new HashMap<>();
  private final Map<String, Meaning> values = new LinkedHashMap<>();
  private final Map<String, Type> types = new LinkedHashMap<>();

  /** A program that may use the session's definitions, and what it would add to them. */
  public static final class Entry {
    private final Program program;
    private final List<Map.Entry<String, Meaning>> values;
    private final Map<String, Type> types;

    private Entry(Program program, Start start) {
      Checker checker = Objects.requireNonNull(start.checker);
      this.program = program;
      this.values = checker.scope().since(start.mark);
      this.types = checker.types().definitions();
    }

    public Program program() {
      return program;
    }
  }

  /** Prepares the checker of an entry's main file. */
  private final class Start implements Consumer<Checker> {
    private final boolean seesSession;
    private @Nullable Checker checker;
    private int mark;

    Start(boolean seesSession) {
      this.seesSession = seesSession;
    }

    @Override
    public void accept(Checker fresh) {
      if (seesSession) {
        values.forEach(fresh.scope()::bind);
        types.forEach(fresh.types()::bind);
      }
      checker = fresh;
      mark = fresh.scope().mark();
    }
  }

  /** Checks what was typed. It changes nothing until it is {@linkplain #keep kept}. */
  public Checked<Entry> check(Sources typed) {
    return check(typed, new Start(true));
  }

  /** Checks a file, which means what it does outside the session. */
  public Checked<Entry> checkFile(Sources file) {
    return check(file, new Start(false));
  }

  private Checked<Entry> check(Sources sources, Start start) {
    Checker.Shared shared =
        new Checker.Shared(
            new Problems(), names, origins, new KnownRelations(), new OtherModules(), owners);
    return Frontend.check(sources, shared, start).map(program -> new Entry(program, start));
  }

  /** Adds the entry's types to the session, and those of its variables that were given a value. */
  public void keep(Entry entry, Set<Variable> made) {
    types.putAll(entry.types);
    for (Map.Entry<String, Meaning> binding : entry.values) {
      if (!(binding.getValue() instanceof Meaning.Bound bound) || made.contains(bound.variable())) {
        values.put(binding.getKey(), binding.getValue());
      }
    }
  }

  public TypeNames typeNames() {
    return names;
  }

  /** Every name that an entry can use: keywords, primitives, types and definitions. */
  public SortedSet<String> namesInScope() {
    SortedSet<String> all = new TreeSet<>(Meaning.initialScope().innermost(Integer.MAX_VALUE));
    all.addAll(TypeReader.builtIn(names).innermost(Integer.MAX_VALUE));
    all.addAll(values.keySet());
    all.addAll(types.keySet());
    return all;
  }
}
