package gtlc.runtime.launch;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;

/**
 * Reads the use of the stack from Linux.
 *
 * <p>Note [Endless recursion]. When a stack overflows, HotSpot walks all of it and allocates for
 * each frame, which on a stack as deep as ours takes a minute and many gigabytes. Counting calls
 * would slow every recursive function. So the thread that waits for the program watches for the
 * stack to get deep, and then raises a flag, which one function on each cycle of calls polls. From
 * there on the program looks at its own stack pointer now and then, and stops well before the true
 * end. The flag goes up early because a pause of the JVM would hold up the watcher, while code that
 * only recurs never joins the pause. On other systems the JVM's own overflow has to do.
 */
final class StackGauge {
  static final boolean IS_AVAILABLE = pointer() != 0;

  private StackGauge() {}

  /** The stack pointer of the calling thread, or 0 if the system does not tell. */
  static long pointer() {
    // The system call in progress, which is this read, ends with the stack pointer and the pc.
    String line = read("/proc/thread-self/syscall");
    int end = line.lastIndexOf(" 0x");
    int start = line.lastIndexOf(" 0x", end - 1);
    return start < 0 ? 0 : Long.parseUnsignedLong(line, start + 3, end, 16);
  }

  /** The resident memory of the process in bytes, or 0 if the system does not tell. */
  static long residentBytes() {
    String status = read("/proc/self/status");
    int start = status.indexOf("VmRSS:");
    int end = status.indexOf("kB", start);
    return start < 0 || end < 0 ? 0 : Long.parseLong(status.substring(start + 6, end).trim()) << 10;
  }

  /** Whether the page at this address is in memory, if pages have 4 KB. */
  static boolean isTouched(long address) {
    byte[] entry = new byte[Long.BYTES];
    try (RandomAccessFile pages = new RandomAccessFile("/proc/self/pagemap", "r")) {
      pages.seek((address >>> 12) * entry.length);
      // The top bit of a little-endian word.
      return pages.read(entry) == entry.length && entry[entry.length - 1] < 0;
    } catch (IOException unavailable) {
      return false;
    }
  }

  private static String read(String path) {
    byte[] buffer = new byte[2048];
    try (InputStream file = new FileInputStream(path)) {
      return new String(buffer, 0, Math.max(0, file.read(buffer)), StandardCharsets.ISO_8859_1);
    } catch (IOException unavailable) {
      return "";
    }
  }
}
