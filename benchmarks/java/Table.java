import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Updates and digests a table of records with different layouts. The twin of table.gtlc. */
public final class Table {
  private Table() {}

  private enum Kind {
    INT,
    FLOAT,
    BOOL,
    CHAR
  }

  private record Row(Kind[] schema, Object[] fields) {
    void update(long pass) {
      for (int i = 0; i < fields.length; i++) {
        fields[i] = updated(schema[i], fields[i], pass);
      }
    }

    long digest() {
      long sum = 0;
      for (int i = 0; i < fields.length; i++) {
        sum = sum * 3 + digestField(schema[i], fields[i]);
      }
      return sum;
    }
  }

  private static Kind[] makeSchema(int layout) {
    Kind[] kinds = Kind.values();
    Kind[] schema = new Kind[3 + layout];
    for (int i = 0; i < schema.length; i++) {
      schema[i] = kinds[(layout + i * (i + 1) / 2) % kinds.length];
    }
    return schema;
  }

  private static char letter(long n) {
    return (char) ('a' + n % 26);
  }

  private static Object makeField(Kind kind, long seed) {
    return switch (kind) {
      case INT -> seed;
      case FLOAT -> (double) seed;
      case BOOL -> seed % 3 == 0;
      case CHAR -> letter(seed);
    };
  }

  private static Row makeRow(Kind[] schema, long seed) {
    Object[] fields = new Object[schema.length];
    for (int i = 0; i < schema.length; i++) {
      fields[i] = makeField(schema[i], seed + i);
    }
    return new Row(schema, fields);
  }

  private static Row[] makeTable(int n) {
    Kind[][] schemas = new Kind[5][];
    for (int layout = 0; layout < schemas.length; layout++) {
      schemas[layout] = makeSchema(layout);
    }
    Row[] table = new Row[n];
    for (int i = 0; i < n; i++) {
      table[i] = makeRow(schemas[i % schemas.length], i);
    }
    return table;
  }

  private static Object updated(Kind kind, Object field, long pass) {
    return switch (kind) {
      case INT -> ((long) field * 5 + pass) & 1048575;
      case FLOAT -> (double) field * 0.5 + pass;
      case BOOL -> !(boolean) field;
      case CHAR -> letter((char) field + pass);
    };
  }

  private static long digestField(Kind kind, Object field) {
    return switch (kind) {
      case INT -> (long) field;
      case FLOAT -> (long) (double) field;
      case BOOL -> (boolean) field ? 1 : 0;
      case CHAR -> (char) field;
    };
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int records = Integer.parseInt(input.readLine().strip());
    int passes = Integer.parseInt(input.readLine().strip());
    Row[] table = makeTable(records);
    long sum = 0;
    for (int pass = 0; pass < passes; pass++) {
      for (Row row : table) {
        row.update(pass);
      }
      for (Row row : table) {
        sum = (sum * 31 + row.digest()) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
