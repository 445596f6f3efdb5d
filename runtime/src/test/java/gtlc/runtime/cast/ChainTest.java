package gtlc.runtime.cast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.runtime.outcome.Table;
import gtlc.runtime.value.Tags;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainTest {
  private static final int CASTS = 1000;

  /** Vector casts that check for Int: the even ones on writes and the odd ones on reads. */
  private final Casts casts = new Casts(table());

  private static String table() {
    StringBuilder data = new StringBuilder();
    Table.append(data, 1); // They merge.
    int[] shapes = {3, Tags.INT, 1, 0, 0, Tags.VECTOR, 0, 0, 2, 1, 0, Tags.VECTOR, 0, 0, 2, 0, 1};
    for (int number : shapes) {
      Table.append(data, number);
    }
    Table.append(data, CASTS);
    for (int cast = 0; cast < CASTS; cast++) {
      Table.append(data, 2 + cast % 2);
      Table.append(data, 2 * cast);
    }
    Table.append(data, 0); // There are no typed cells.
    return data.toString();
  }

  @Test
  void keepsTheFirstAndTheLastLinkOfEachShape() {
    Chain chain = casts.get(0);
    for (int cast = 1; cast < CASTS; cast++) {
      chain = chain.then(casts.get(cast));
    }
    assertArrayEquals(new int[] {0, 2, 1996, 1998}, chain.labels);
    // Writes meet the outermost cast first and blame the context; reads meet the innermost.
    assertArrayEquals(new int[] {1997, 1}, chain.part(0).labels);
    assertArrayEquals(new int[] {2, 1998}, chain.part(1).labels);
  }

  @Test
  void aGuardStaysOneHopAwayAndBounded() {
    long[] vector = new long[1];
    Object value = vector;
    Chain chain = casts.get(0);
    Random random = new Random(1);
    for (int turn = 0; turn < 100_000; turn++) {
      Chain next = casts.get(random.nextInt(CASTS));
      value = next.apply(value);
      chain = chain.then(next);
      assertSame(vector, ((Guard) value).target());
      assertTrue(chain.shapes.length <= 4);
    }
  }

  @Test
  void aTableHoldsNumbersOfAnySize() {
    int[] numbers = {0, 0x7FFF, 0x8000, 0xD800, Integer.MAX_VALUE};
    StringBuilder data = new StringBuilder();
    for (int number : numbers) {
      Table.append(data, number);
    }
    Table table = new Table(data.toString());
    for (int number : numbers) {
      assertEquals(number, table.nextInt());
    }
  }
}
