package gtlc.runtime.launch;

import static gtlc.runtime.launch.SystemFiles.NO_NUMBER;
import static gtlc.runtime.launch.SystemFiles.numberAfter;

/**
 * Works out how large a stack Linux can give. To ask and be refused will not do: the JVM prints a
 * warning on standard output. And if it is granted too much, the JVM dies at its next allocation.
 */
final class HostLimits {
  /** Left to the JVM, for its compilers, its classes and the threads that it starts later. */
  private static final long SPARED_BYTES = 512L << 20;

  /** What glibc maps to give a new thread an arena. Without one, each malloc takes a whole page. */
  private static final long ARENA_BYTES = 128L << 20;

  private static final long STRICT_OVERCOMMIT = 2;

  private final String root;
  private final long addressSpace;
  private final long dataSize;
  private final long memory;
  private final boolean isStrict;

  /** The root is what comes before /proc and /sys. */
  HostLimits(String root) {
    this.root = root;
    String limits = read("/proc/self/limits");
    addressSpace = numberAfter("Max address space", limits);
    dataSize = numberAfter("Max data size", limits);
    memory = least(bytesAfter("MemTotal:", read("/proc/meminfo")), controlGroupMemory());
    isStrict = numberAfter("", read("/proc/sys/vm/overcommit_memory")) == STRICT_OVERCOMMIT;
  }

  StackSize stack(StackRequest request) {
    int parts = request.parts();
    StackSize size = new StackSize(request.bytes(), null);
    if (memory != NO_NUMBER) {
      // Only the pages in use count here, and a program uses at most half of its stack.
      size = size.atMost(memory / parts, "the memory of the machine, container or job");
    }
    if (addressSpace != NO_NUMBER) {
      long free = addressSpace - bytesAfter("VmSize:", read("/proc/self/status"));
      free -= request.needsArena() ? ARENA_BYTES : 0;
      size = size.atMost(spare(free) / parts, "the limit on address space (ulimit -v)");
    }
    if (dataSize != NO_NUMBER) {
      long free = dataSize - bytesAfter("VmData:", read("/proc/self/status"));
      size = size.atMost(spare(free) / parts, "the limit on data size (ulimit -d)");
    }
    if (isStrict) {
      String totals = read("/proc/meminfo");
      long free = bytesAfter("CommitLimit:", totals) - bytesAfter("Committed_AS:", totals);
      size = size.atMost(spare(free) / parts, "the commit limit (vm.overcommit_memory)");
    }
    return size;
  }

  private static long spare(long free) {
    return Math.max(free / 2, free - SPARED_BYTES);
  }

  /** Each line is ID:CONTROLLERS:PATH, and that of version 2 names no controller. */
  private long controlGroupMemory() {
    long limit = NO_NUMBER;
    for (String line : read("/proc/self/cgroup").split("\n", -1)) {
      String[] fields = line.split(":", 3);
      if (fields.length == 3 && fields[1].isEmpty()) {
        limit = least(limit, leastAbove("/sys/fs/cgroup", fields[2], "/memory.max"));
      } else if (fields.length == 3 && fields[1].contains("memory")) {
        limit =
            least(limit, leastAbove("/sys/fs/cgroup/memory", fields[2], "/memory.limit_in_bytes"));
      }
    }
    return limit;
  }

  /** A scheduler limits a group above the job's own, and a container sees its group as the top. */
  private long leastAbove(String top, String group, String file) {
    long limit = numberAfter("", read(top + group + file));
    int parent = group.lastIndexOf('/');
    return parent < 0 ? limit : least(limit, leastAbove(top, group.substring(0, parent), file));
  }

  private static long least(long one, long other) {
    return one == NO_NUMBER || other == NO_NUMBER ? Math.max(one, other) : Math.min(one, other);
  }

  private static long bytesAfter(String key, String text) {
    long kibibytes = numberAfter(key, text);
    return kibibytes == NO_NUMBER ? NO_NUMBER : kibibytes << 10;
  }

  private String read(String path) {
    return SystemFiles.read(root + path);
  }
}
