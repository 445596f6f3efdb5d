package gtlc.runtime;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Reads the use of the stack from Linux.
 *
 * <p>Note [Endless recursion]. When a stack overflows, HotSpot walks all of it and allocates for
 * each frame, which on a stack as deep as ours takes a minute and many gigabytes. Counting calls
 * would slow every recursive function. So the thread that waits for the program watches the memory
 * of the process. While that is large it raises a flag, which one function on each cycle of calls
 * polls. The program then looks at its own stack pointer, and stops well before the true end. On
 * other systems the JVM's own overflow has to do.
 */
final class StackGauge {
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

  private static String read(String path) {
    byte[] buffer = new byte[2048];
    try (InputStream file = new FileInputStream(path)) {
      return new String(buffer, 0, Math.max(0, file.read(buffer)), StandardCharsets.ISO_8859_1);
    } catch (IOException unavailable) {
      return "";
    }
  }
}
