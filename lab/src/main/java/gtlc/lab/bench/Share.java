package gtlc.lab.bench;

/** The part of the work that one shard does. Shards count from 1. */
public record Share(int shard, int of) {
  public static final Share ALL = new Share(1, 1);

  public Share {
    if (shard < 1 || shard > of) {
      throw new IllegalArgumentException("there is no shard " + shard + " of " + of);
    }
  }

  boolean includes(int index) {
    return index % of == shard - 1;
  }

  @Override
  public String toString() {
    return shard + "/" + of;
  }
}
