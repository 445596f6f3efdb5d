package gtlc.lab.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.Modules;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.sexp.Sexp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes a program smaller while it keeps some property. It tries {@link Reductions} from the
 * outside in, and leaves it to the type checker to turn down those that make no sense.
 */
public final class Shrinker {
  private final Predicate<Bundle> interesting;
  private final BooleanSupplier outOfTime;
  private final Set<String> binders;

  /** A digest of each program that lacked the property, which may be dear to ask again. */
  private final Set<UUID> refused = new HashSet<>();

  /** The smallest program so far. */
  private Bundle best;

  private Shrinker(Bundle program, Predicate<Bundle> interesting, BooleanSupplier outOfTime) {
    this.best = program;
    this.binders = Binders.of(program);
    this.interesting = interesting;
    this.outOfTime = outOfTime;
  }

  /**
   * A well-typed program with the property, which no single reduction makes smaller unless the time
   * ran out. The given program must be such a one, and the property is asked of well-typed ones
   * only.
   */
  public static Bundle shrink(
      Bundle program, Predicate<Bundle> interesting, BooleanSupplier outOfTime) {
    Shrinker shrinker = new Shrinker(program, interesting, outOfTime);
    Driver.batch(shrinker::reduceAll);
    return shrinker.best;
  }

  /** Tells whether this much time has passed since now. */
  public static BooleanSupplier after(Duration limit) {
    long start = System.nanoTime();
    return () -> System.nanoTime() - start >= limit.toNanos();
  }

  private void reduceAll() {
    Bundle before;
    do {
      before = best;
      if (best.files().size() > 1 || Modules.isModule(best.main())) {
        accept(Modules.joined(best));
      }
      // A file comes before those that it imports, so uses go before their definitions.
      for (Source file : best.files()) {
        reduceFile(file.name());
      }
    } while (!best.equals(before));
  }

  private void reduceFile(String name) {
    for (Source file : best.files()) {
      if (file.name().equals(name)) {
        Sexp forms = Sexp.read(file.text(), all -> Sexp.group("(", all));
        reduce(forms, changed -> withFile(name, changed), true);
      }
    }
  }

  private Bundle withFile(String name, Sexp forms) {
    return best.map(
        file -> file.name().equals(name) ? Source.of(name, Layout.of(forms.items())) : file);
  }

  /**
   * Gives what the S-expression was reduced to. The context puts one in its place in the program.
   */
  private Sexp reduce(Sexp sexp, Function<Sexp, Bundle> context, boolean isProgram) {
    Sexp current = sexp;
    boolean reduced = true;
    while (reduced && !outOfTime.getAsBoolean()) {
      reduced = false;
      for (Sexp candidate : isProgram ? Reductions.ofProgram(current) : Reductions.of(current)) {
        if (candidate.width() < current.width() && accept(context.apply(candidate))) {
          current = candidate;
          reduced = true;
          break;
        }
      }
    }
    List<Sexp> items = new ArrayList<>(current.items());
    Sexp group = current;
    // Uses come after definitions, and must go before those can.
    for (int i = items.size() - 1; i >= 0 && !outOfTime.getAsBoolean(); i--) {
      int index = i;
      Function<Sexp, Bundle> inner =
          item -> {
            List<Sexp> changed = new ArrayList<>(items);
            changed.set(index, item);
            return context.apply(group.withItems(changed));
          };
      items.set(i, reduce(items.get(i), inner, false));
    }
    return current.isGroup() ? current.withItems(items) : current;
  }

  private boolean accept(Bundle program) {
    if (outOfTime.getAsBoolean()) {
      return false;
    }
    // The checked program has only the files that are still imported.
    if (!(Driver.typeCheck(program) instanceof Checked.Accepted<TypedTree> checked)
        || !binders.containsAll(Binders.of(checked.value().files()))) {
      return false;
    }
    UUID digest =
        UUID.nameUUIDFromBytes(ProgramFiles.listing(checked.value().files()).getBytes(UTF_8));
    if (refused.contains(digest) || !interesting.test(checked.value().files())) {
      refused.add(digest);
      return false;
    }
    best = checked.value().files();
    return true;
  }
}
