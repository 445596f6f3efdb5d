package gtlc.runtime.outcome;

import org.jspecify.annotations.Nullable;

/** How a run ended. Every engine reports through this, so that all of them read the same. */
public sealed interface Outcome {
  int exitStatus();

  /** The text for standard error: empty, or whole lines. */
  String message();

  <R> R accept(Visitor<R> visitor);

  default @Nullable Warning warning() {
    return null;
  }

  default Outcome withoutWarning() {
    return this;
  }

  /** A case for each way to end. */
  interface Visitor<R> {
    R visit(Finished finished);

    R visit(OutputClosed closed);

    R visit(OutputFailed failure);

    R visit(Blame blame);

    R visit(RuntimeError error);

    R visit(Exhausted exhausted);
  }

  /** Any other outcome, with a warning. That changes nothing, so a visitor sees just the other. */
  record Warned(Outcome outcome, Warning warning) implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return outcome.accept(visitor);
    }

    @Override
    public int exitStatus() {
      return outcome.exitStatus();
    }

    @Override
    public String message() {
      return outcome.message() + warning.text();
    }

    @Override
    public Outcome withoutWarning() {
      return outcome;
    }
  }

  /** The program ran to its end. */
  record Finished() implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return 0;
    }

    @Override
    public String message() {
      return "";
    }
  }

  /** The reader of the output went away, as {@code head} does. That is no fault. */
  record OutputClosed() implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return 0;
    }

    @Override
    public String message() {
      return "";
    }
  }

  /** The output could not be written, as on a full disk. */
  record OutputFailed(String reason) implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return 4;
    }

    @Override
    public String message() {
      return "gtlc: runtime error: cannot write the output: " + Text.printable(reason) + "\n";
    }
  }

  /**
   * A cast failed.
   *
   * @param context whether the code that used the cast value is at fault, rather than the value
   * @param mismatch the failed check, or null for a {@code blame} term that was written out
   * @param boundary the modules on the two sides of the cast, if they differ
   * @param account what the source says about the cast, if it is at hand
   */
  record Blame(
      Place place,
      boolean context,
      @Nullable String label,
      @Nullable Mismatch mismatch,
      @Nullable Boundary boundary,
      @Nullable Account account)
      implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return 1;
    }

    @Override
    public String message() {
      String head = place + (context ? ": blame (context): " : ": blame: ");
      String tail = (label == null ? "" : " [" + Text.printable(label) + "]") + "\n";
      if (mismatch == null) {
        return head + "a blame term was reached" + tail + place.excerpt();
      }

      String types =
          account != null
              ? account.types()
              : "from " + mismatch.castFrom() + " to " + mismatch.castTo();
      return (head + "expected " + mismatch.expected() + ", got " + mismatch.actual() + tail)
          + place.excerpt()
          + ("  cast:     " + types + "\n")
          + ("  value:    " + mismatch.value() + "\n")
          + fault()
          + mismatch.notes()
          + (account == null ? "" : context ? account.onContext() : account.onValue());
    }

    private String fault() {
      if (boundary == null) {
        return context
            ? "  at fault: the code that used the cast value, which handed it something it cannot take\n"
            : "  at fault: the value that was cast, which is not what the cast promised\n";
      }
      String from = Text.printable(boundary.from());
      String to = Text.printable(boundary.to());
      return ("  boundary: from " + from + " to " + to + "\n")
          + ("  at fault: " + (context ? to : from) + " broke the type: ")
          + (context
              ? "it handed the cast value something it cannot take\n"
              : "its value is not what the cast promised\n");
    }
  }

  /** A failed check: two ground types, the value, and the two types of the whole cast. */
  record Mismatch(String expected, String actual, String value, String castFrom, String castTo) {
    /** One side of the cast in a read or a write of a monotonic cell. */
    public static final String CELL_TYPE = "the cell's current type";

    private String notes() {
      if (expected.equals(actual)) {
        return "  note: the two types have different numbers of parts\n";
      }
      // Only where a cell cannot be tightened is the type that was got not that of the value
      // itself.
      boolean isOfContent =
          value.matches("#<(box|vector)>") && !actual.matches("\\(M?(Ref|Vect) .*");
      return isOfContent || castFrom.equals(CELL_TYPE) || castTo.equals(CELL_TYPE)
          ? "  note: the cell is monotonic: it keeps the most precise type that it was made with or cast to\n"
          : "";
    }

    /** What is expected of a ★ whose field at this index is taken. */
    public static String tupleWiderThan(int index) {
      return index == 0
          ? "a tuple"
          : "a tuple with more than " + index + (index == 1 ? " field" : " fields");
    }
  }

  /** A bad index, length, division or input, or a variable read too early. */
  record RuntimeError(Place place, String cause) implements Outcome {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return 4;
    }

    @Override
    public String message() {
      return place + ": runtime error: " + cause + "\n" + place.excerpt();
    }
  }

  /**
   * The run needed more than it was given, so it says nothing about the program's meaning.
   *
   * @param limit the limit of the host for which it was given less than usual, if there is one
   */
  record Exhausted(String file, Resource resource, @Nullable String limit) implements Outcome {
    public Exhausted(String file, Resource resource) {
      this(file, resource, null);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public int exitStatus() {
      return resource == Resource.STEPS || resource == Resource.TIME ? 5 : 4;
    }

    @Override
    public String message() {
      String reason = limit == null ? "" : " for what " + limit + " leaves";
      return Text.printable(file) + ": " + resource.explanation + reason + "\n";
    }
  }

  /** What a run can use up. */
  enum Resource {
    STACK("runtime error: out of stack: the recursion is endless, or too deep"),
    HEAP("runtime error: out of memory: the program is endless, or needs a larger heap (-Xmx)"),
    STEPS("inconclusive: the step budget ran out"),
    TIME("inconclusive: the run was interrupted");

    private final String explanation;

    Resource(String explanation) {
      this.explanation = explanation;
    }
  }
}
