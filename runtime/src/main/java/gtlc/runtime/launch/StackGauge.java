package gtlc.runtime.launch;

import java.io.IOException;
import java.io.RandomAccessFile;

/**
 * Reads the use of the stack from Linux.
 *
 * <p>Note [Endless recursion]. When a stack overflows, HotSpot walks all of it and allocates for
 * each frame, which on a stack as deep as ours takes a minute and many gigabytes. Counting calls
 * would slow every recursive function. So the thread that waits for the program watches for the
 * stack to get deep, and then raises a flag, which one function on each cycle of calls polls. From
 * there on the program looks at its own stack pointer now and then, and stops well before the true
 * end. The flag goes up early because a pause of the JVM would hold up the watcher, while code that
 * only recurs never joins the pause. Where the host allows only a small stack, the flag is up from
 * the start. On other systems the JVM's own overflow has to do.
 */
final class StackGauge {
  static final boolean IS_AVAILABLE = pointer() != 0;

  private StackGauge() {}

  /** The stack pointer of the calling thread, or 0 if the system does not tell. */
  static long pointer() {
    // The system call in progress, which is this read, ends with the stack pointer and the pc.
    String line = SystemFiles.read("/proc/thread-self/syscall");
    int end = line.lastIndexOf(" 0x");
    int start = line.lastIndexOf(" 0x", end - 1);
    return start < 0 ? 0 : Long.parseUnsignedLong(line, start + 3, end, 16);
  }

  /** The resident memory of the process in bytes, or 0 if the system does not tell. */
  static long residentBytes() {
    return Math.max(0, SystemFiles.numberAfter("VmRSS:", SystemFiles.read("/proc/self/status")))
        << 10;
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
}
