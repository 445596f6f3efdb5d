package gtlc.lab.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Optional;

/**
 * The process that ends gtlc's child if gtlc is killed outright, when no shutdown hook runs. It
 * reads the id of each new child. However gtlc ends, the system then closes that pipe.
 */
final class Keeper {
  static final List<String> OPTIONS =
      List.of("-Xint", "-Xmx16m", "-XX:-UsePerfData", "-XX:ReservedCodeCacheSize=8m");

  private Keeper() {}

  public static void main(String[] arguments) throws IOException {
    Optional<ProcessHandle> child = Optional.empty();
    BufferedReader ids = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.out.println(Helper.ANSWER);
    try {
      for (String id; (id = ids.readLine()) != null; ) {
        // A handle knows when its process began, so it never takes another with the same id for it.
        child = ProcessHandle.of(Long.parseLong(id));
      }
    } finally {
      child.ifPresent(Keeper::kill);
    }
  }

  /** With all that it has started. */
  static void kill(ProcessHandle process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // The parent goes first, so that it starts no other in the place of one that has ended.
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
