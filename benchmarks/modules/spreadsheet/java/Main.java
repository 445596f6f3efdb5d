import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

/** A spreadsheet that is edited and recomputed. The twin of main.gtlc and its modules. */
public final class Main {
  /** The generator of Park and Miller. */
  private static final class Random {
    private long state = 2024;

    int below(int bound) {
      state = state * 48271 % 2147483647;
      return (int) (state % bound);
    }
  }

  /** What a cell can hold. */
  private sealed interface Formula {
    Value evaluate();

    /** Adds each cell that the formula may read. */
    default void addInputs(List<Cell> inputs) {}
  }

  /** What a cell can show. As a formula, it stands for itself. */
  private sealed interface Value extends Formula {
    long fingerprint();

    @Override
    default Value evaluate() {
      return this;
    }
  }

  private record Exact(long n) implements Value {
    @Override
    public long fingerprint() {
      return n;
    }
  }

  private record Estimate(long low, long high) implements Value {
    @Override
    public long fingerprint() {
      return 3 * low + high;
    }
  }

  private enum Blank implements Value {
    BLANK;

    @Override
    public long fingerprint() {
      return 3;
    }
  }

  private enum Answer implements Value {
    YES,
    NO;

    @Override
    public long fingerprint() {
      return this == YES ? 1 : 2;
    }
  }

  private enum Problem implements Value {
    WRONG_KIND('k'),
    BY_ZERO('z'),
    TOO_LARGE('l'),
    UNCERTAIN('u'),
    CIRCULAR('c');

    private final char code;

    Problem(char code) {
      this.code = code;
    }

    @Override
    public long fingerprint() {
      return code;
    }
  }

  private static final long LIMIT = 1_000_000_000;
  private static final Value ZERO = new Exact(0);
  private static final Value ONE = new Exact(1);

  private static Value number(long n) {
    return Math.abs(n) <= LIMIT ? new Exact(n) : Problem.TOO_LARGE;
  }

  private static Value estimate(long low, long high) {
    if (low == high) {
      return number(low);
    }
    return -LIMIT <= low && high <= LIMIT ? new Estimate(low, high) : Problem.TOO_LARGE;
  }

  private static Value hull(long p, long q, long r, long s) {
    return estimate(
        Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
  }

  private static boolean isAmount(Value value) {
    return value instanceof Exact || value instanceof Estimate || value == Blank.BLANK;
  }

  private static boolean areAmounts(Value a, Value b) {
    return isAmount(a) && isAmount(b);
  }

  private static long low(Value amount) {
    return amount instanceof Exact exact ? exact.n : amount instanceof Estimate e ? e.low : 0;
  }

  private static long high(Value amount) {
    return amount instanceof Exact exact ? exact.n : amount instanceof Estimate e ? e.high : 0;
  }

  private static Value complaint(Value a, Value b) {
    return a instanceof Problem ? a : b instanceof Problem ? b : Problem.WRONG_KIND;
  }

  /** Arithmetic on estimates is interval arithmetic. */
  private enum Operator {
    ADD {
      @Override
      Value apply(Value a, Value b) {
        if (a instanceof Exact x && b instanceof Exact y) {
          return number(x.n + y.n);
        }
        return areAmounts(a, b) ? estimate(low(a) + low(b), high(a) + high(b)) : complaint(a, b);
      }
    },
    SUBTRACT {
      @Override
      Value apply(Value a, Value b) {
        if (a instanceof Exact x && b instanceof Exact y) {
          return number(x.n - y.n);
        }
        return areAmounts(a, b) ? estimate(low(a) - high(b), high(a) - low(b)) : complaint(a, b);
      }
    },
    MULTIPLY {
      @Override
      Value apply(Value a, Value b) {
        if (a instanceof Exact x && b instanceof Exact y) {
          return number(x.n * y.n);
        }
        return areAmounts(a, b)
            ? hull(low(a) * low(b), low(a) * high(b), high(a) * low(b), high(a) * high(b))
            : complaint(a, b);
      }
    },
    DIVIDE {
      @Override
      Value apply(Value a, Value b) {
        if (!areAmounts(a, b)) {
          return complaint(a, b);
        } else if (low(b) <= 0 && 0 <= high(b)) {
          return Problem.BY_ZERO;
        } else if (a instanceof Exact x && b instanceof Exact y) {
          return number(x.n / y.n);
        }
        return hull(low(a) / low(b), low(a) / high(b), high(a) / low(b), high(a) / high(b));
      }
    },
    LEAST {
      @Override
      Value apply(Value a, Value b) {
        return areAmounts(a, b)
            ? estimate(Math.min(low(a), low(b)), Math.min(high(a), high(b)))
            : complaint(a, b);
      }
    },
    GREATEST {
      @Override
      Value apply(Value a, Value b) {
        return areAmounts(a, b)
            ? estimate(Math.max(low(a), low(b)), Math.max(high(a), high(b)))
            : complaint(a, b);
      }
    },
    LESS {
      @Override
      Value apply(Value a, Value b) {
        if (!areAmounts(a, b)) {
          return complaint(a, b);
        }
        return high(a) < low(b) ? Answer.YES : low(a) >= high(b) ? Answer.NO : Problem.UNCERTAIN;
      }
    },
    CONJOIN {
      @Override
      Value apply(Value a, Value b) {
        if (a instanceof Answer && b instanceof Answer) {
          return a == Answer.YES ? b : a;
        }
        return complaint(a, b);
      }
    },
    TALLY {
      @Override
      Value apply(Value count, Value answer) {
        if (answer == Answer.YES) {
          return ADD.apply(count, ONE);
        }
        return answer instanceof Problem ? ADD.apply(count, estimate(0, 1)) : count;
      }
    };

    abstract Value apply(Value a, Value b);
  }

  private record Reference(Cell cell) implements Formula {
    @Override
    public Value evaluate() {
      return cell.value();
    }

    @Override
    public void addInputs(List<Cell> inputs) {
      inputs.add(cell);
    }
  }

  private record Apply(Operator operator, Formula left, Formula right) implements Formula {
    @Override
    public Value evaluate() {
      return operator.apply(left.evaluate(), right.evaluate());
    }

    @Override
    public void addInputs(List<Cell> inputs) {
      left.addInputs(inputs);
      right.addInputs(inputs);
    }
  }

  private record Choose(Formula test, Formula yes, Formula no) implements Formula {
    @Override
    public Value evaluate() {
      Value answer = test.evaluate();
      if (answer == Answer.YES) {
        return yes.evaluate();
      }
      return answer == Answer.NO || answer == Blank.BLANK
          ? no.evaluate()
          : complaint(answer, answer);
    }

    @Override
    public void addInputs(List<Cell> inputs) {
      test.addInputs(inputs);
      yes.addInputs(inputs);
      no.addInputs(inputs);
    }
  }

  private record Rescue(Formula attempt, Formula fallback) implements Formula {
    @Override
    public Value evaluate() {
      Value value = attempt.evaluate();
      return value instanceof Problem ? fallback.evaluate() : value;
    }

    @Override
    public void addInputs(List<Cell> inputs) {
      attempt.addInputs(inputs);
      fallback.addInputs(inputs);
    }
  }

  private record Aggregate(Operator operator, Value start, Cell[] cells) implements Formula {
    @Override
    public Value evaluate() {
      Value value = start;
      for (Cell cell : cells) {
        value = operator.apply(value, cell.value());
      }
      return value;
    }

    @Override
    public void addInputs(List<Cell> inputs) {
      inputs.addAll(List.of(cells));
    }
  }

  /** An edit marks all that it may change as stale, and a stale cell is computed on demand. */
  private static final class Cell {
    private final List<Cell> readers = new ArrayList<>();
    private Formula formula = Blank.BLANK;
    private Value value = Blank.BLANK;
    private boolean isStale;

    Value value() {
      if (isStale) {
        isStale = false;
        value = Problem.CIRCULAR;
        value = formula.evaluate();
      }
      return value;
    }

    void enter(Formula next) {
      for (Cell input : inputs()) {
        input.readers.remove(this);
      }
      formula = next;
      for (Cell input : inputs()) {
        input.readers.add(this);
      }
      invalidate();
    }

    private List<Cell> inputs() {
      List<Cell> inputs = new ArrayList<>();
      formula.addInputs(inputs);
      return inputs;
    }

    private void invalidate() {
      if (!isStale) {
        isStale = true;
        for (Cell reader : readers) {
          reader.invalidate();
        }
      }
    }
  }

  /** One row for each order, and a row of totals under them. */
  private static final class Ledger {
    private static final int QUANTITY = 0;
    private static final int PRICE = 1;
    private static final int MEMBER = 2;
    private static final int GROSS = 3;
    private static final int NET = 4;
    private static final int EACH = 5;
    private static final int RECENT = 6;
    private static final int STOCK = 7;
    private static final int LARGE = 8;
    private static final int COLUMNS = 9;
    private static final int WINDOW = 8;
    private static final Value DELIVERY = new Exact(100);

    private final Cell[][] cells;

    Ledger(int rows) {
      cells = new Cell[rows + 1][COLUMNS];
      for (Cell[] row : cells) {
        for (int column = 0; column < COLUMNS; column++) {
          row[column] = new Cell();
        }
      }
      for (int row = 0; row < rows; row++) {
        addOrder(row);
      }
      Cell[] totals = cells[rows];
      totals[MEMBER].enter(down(Operator.TALLY, ZERO, MEMBER, 0, rows));
      totals[NET].enter(down(Operator.ADD, ZERO, NET, 0, rows));
      totals[RECENT].enter(down(Operator.GREATEST, ZERO, RECENT, 0, rows));
      totals[STOCK].enter(down(Operator.LEAST, DELIVERY, STOCK, 0, rows));
      totals[LARGE].enter(down(Operator.TALLY, ZERO, LARGE, 0, rows));
      totals[EACH].enter(new Apply(Operator.DIVIDE, at(rows, NET), at(rows, LARGE)));
    }

    private Formula at(int row, int column) {
      return new Reference(cells[row][column]);
    }

    private Formula down(Operator operator, Value start, int column, int from, int below) {
      Cell[] range = new Cell[below - from];
      for (int row = from; row < below; row++) {
        range[row - from] = cells[row][column];
      }
      return new Aggregate(operator, start, range);
    }

    private void addOrder(int row) {
      Cell[] order = cells[row];
      order[GROSS].enter(new Apply(Operator.MULTIPLY, at(row, QUANTITY), at(row, PRICE)));
      Formula ninefold = new Apply(Operator.MULTIPLY, at(row, GROSS), number(9));
      Formula reduced = new Apply(Operator.DIVIDE, ninefold, number(10));
      order[NET].enter(new Rescue(new Choose(at(row, MEMBER), reduced, at(row, GROSS)), ZERO));
      order[EACH].enter(new Apply(Operator.DIVIDE, at(row, NET), at(row, QUANTITY)));
      order[RECENT].enter(down(Operator.ADD, ZERO, NET, Math.max(0, row + 1 - WINDOW), row + 1));

      Formula taken = new Rescue(new Apply(Operator.LEAST, at(row, QUANTITY), number(20)), ZERO);
      Formula left = new Apply(Operator.SUBTRACT, row == 0 ? ZERO : at(row - 1, STOCK), taken);
      Formula isShort = new Apply(Operator.LESS, left, ZERO);
      Formula refilled = new Apply(Operator.ADD, left, DELIVERY);
      order[STOCK].enter(new Rescue(new Choose(isShort, refilled, left), DELIVERY));

      Formula average = new Apply(Operator.DIVIDE, at(row, RECENT), number(WINDOW));
      order[LARGE].enter(
          new Apply(
              Operator.CONJOIN,
              new Apply(Operator.LESS, average, at(row, NET)),
              new Apply(Operator.LESS, at(row, STOCK), number(50))));
    }

    private Formula amount(Random random, int row, int column, int most) {
      int kind = random.below(20);
      int n = 1 + random.below(most);
      return switch (kind) {
        case 0 -> estimate(n, n + 2);
        case 1, 2 -> at(Math.max(0, row - 1), column);
        case 3 -> Blank.BLANK;
        case 4 -> Answer.YES;
        default -> number(n);
      };
    }

    void edit(Random random, int row) {
      cells[row][QUANTITY].enter(amount(random, row, QUANTITY, 25));
      cells[row][PRICE].enter(amount(random, row, PRICE, 500));
      int answer = random.below(4);
      cells[row][MEMBER].enter(answer == 0 ? Blank.BLANK : answer == 1 ? Answer.YES : Answer.NO);
    }

    long digest(long sum, int row) {
      for (Cell cell : cells[row]) {
        sum = (sum * 31 + cell.value().fingerprint()) % 1_000_000_007;
      }
      return sum;
    }
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int rows = Integer.parseInt(input.readLine().strip());
    int edits = Integer.parseInt(input.readLine().strip());
    Random random = new Random();
    Ledger ledger = new Ledger(rows);
    for (int row = 0; row < rows; row++) {
      ledger.edit(random, row);
    }
    long sum = 0;
    for (int i = 0; i < edits; i++) {
      int row = random.below(rows);
      ledger.edit(random, row);
      sum = ledger.digest(ledger.digest(sum, row), rows);
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
