package gtlc.runtime.failure;

import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import gtlc.runtime.outcome.Site;
import gtlc.runtime.outcome.Table;
import gtlc.runtime.value.Printer;
import gtlc.runtime.value.Tags;
import org.jspecify.annotations.Nullable;

/**
 * Blame or a run-time error in compiled code. It knows its site only by number: the table of sites
 * is not even loaded until a program fails.
 */
@SuppressWarnings("DoNotCallSuggester") // Generated code calls the methods that always throw.
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int site;
  private final boolean context;
  private final @Nullable String expected;
  private final String actual;
  private final String value;

  private Failure(
      @Nullable String error, int label, @Nullable String expected, @Nullable Object value) {
    this(error, label, expected, Tags.of(value), value);
  }

  private Failure(
      @Nullable String error,
      int label,
      @Nullable String expected,
      int actual,
      @Nullable Object value) {
    super(error, null, false, false);
    this.site = label / 2;
    this.context = label % 2 == 1;
    this.expected = expected;
    this.actual = Tags.name(actual);
    this.value = Printer.abbreviate(value);
  }

  // These are declared as RuntimeException so that verifying a caller does not load this class.

  public static RuntimeException error(int site, Fault fault) {
    return announce(new Failure(fault.getMessage(), site * 2, null, null));
  }

  public static RuntimeException blame(int label, String expected, @Nullable Object value) {
    return announce(new Failure(null, label, expected, value));
  }

  /** For a cell that cannot be tightened, with the tags of the two parts that clash. */
  public static RuntimeException noMeet(int label, int expected, int actual, Object cell) {
    return announce(new Failure(null, label, Tags.name(expected), actual, cell));
  }

  // These never return. Compiled code calls them where a value is wanted.

  public static Object blameTerm(int label) {
    throw announce(new Failure(null, label, null, null));
  }

  public static Object readTooEarly(String name, int site) {
    throw error(site, Fault.readTooEarly(name));
  }

  public static Object unreachable() {
    throw new AssertionError("the flow analysis found that no value gets here");
  }

  /** Ends the current run with this failure, which the caller then throws. */
  public static <T extends Throwable> T announce(T failure) {
    if (Thread.currentThread() instanceof Witness thread) {
      thread.witness(failure);
    }
    return failure;
  }

  public Outcome outcome(Table sites) {
    Site where = Site.find(sites, site);
    String error = getMessage();
    if (error != null) {
      return new Outcome.RuntimeError(where.place(), error);
    }
    Outcome.Mismatch mismatch =
        expected == null
            ? null
            : new Outcome.Mismatch(expected, actual, value, where.castFrom(), where.castTo());
    return new Outcome.Blame(
        where.place(), context, where.label(), mismatch, where.boundary(), where.account());
  }
}
