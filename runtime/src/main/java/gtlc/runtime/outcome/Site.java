package gtlc.runtime.outcome;

import org.jspecify.annotations.Nullable;

/** A place where compiled code can fail, with the label and the two types if it is a cast. */
public record Site(
    Place place,
    @Nullable String label,
    @Nullable Boundary boundary,
    @Nullable Account account,
    String castFrom,
    String castTo) {
  public void appendTo(StringBuilder data) {
    Table.append(data, place.file());
    Table.append(data, place.line());
    Table.append(data, place.column());
    Table.append(data, place.excerpt());
    Table.append(data, label == null ? 0 : 1);
    if (label != null) {
      Table.append(data, label);
    }
    Table.append(data, boundary == null ? 0 : 1);
    if (boundary != null) {
      Table.append(data, boundary.from());
      Table.append(data, boundary.to());
    }
    Table.append(data, account == null ? 0 : 1);
    if (account != null) {
      Table.append(data, account.types());
      Table.append(data, account.onValue());
      Table.append(data, account.onContext());
    }
    Table.append(data, castFrom);
    Table.append(data, castTo);
  }

  /** The site with this number, from 0. */
  public static Site find(Table table, int number) {
    for (int i = 0; i < number; i++) {
      next(table);
    }
    return next(table);
  }

  private static Site next(Table table) {
    Place place = new Place(table.nextText(), table.nextInt(), table.nextInt(), table.nextText());
    String label = table.nextInt() == 0 ? null : table.nextText();
    Boundary boundary =
        table.nextInt() == 0 ? null : new Boundary(table.nextText(), table.nextText());
    Account account =
        table.nextInt() == 0
            ? null
            : new Account(table.nextText(), table.nextText(), table.nextText());
    return new Site(place, label, boundary, account, table.nextText(), table.nextText());
  }
}
