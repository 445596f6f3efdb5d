package gtlc.runtime.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On copies of the files that Linux gives. */
class HostLimitsTest {
  private static final StackRequest REQUEST = new StackRequest(2400L << 20, 1, false);

  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private void limit(String data, String addressSpace) throws IOException {
    write(
        "proc/self/limits",
        ("Max data size             " + data + "            unlimited            bytes\n")
            + ("Max address space         " + addressSpace + "   unlimited            bytes\n"));
  }

  private void assertStack(long mebibytes, String limit, StackRequest request) {
    StackSize size = new HostLimits(root.toString()).stack(request);
    assertEquals(mebibytes << 20, size.bytes());
    assertTrue(String.valueOf(size.limit()).contains(limit), size.limit());
  }

  @BeforeEach
  void describeALargeMachine() throws IOException {
    limit("unlimited", "unlimited");
    write(
        "proc/meminfo", "MemTotal: 16777216 kB\nCommitLimit: 8388608 kB\nCommitted_AS: 8183808 kB");
    write(
        "proc/self/status",
        "Groups:\t" + "1000 ".repeat(2000) + "\nVmSize:\t 4194304 kB\nVmData:\t  524288 kB\n");
    write("proc/sys/vm/overcommit_memory", "0\n");
  }

  @Test
  void withoutALimitOrWithoutLinuxTheRequestStands() {
    StackSize whole = new StackSize(REQUEST.bytes(), null);
    assertEquals(whole, new HostLimits(root.toString()).stack(REQUEST));
    assertEquals(whole, new HostLimits(root.resolve("none").toString()).stack(REQUEST));
  }

  @Test
  void theJvmKeepsRoomUnderALimitOfTheProcess() throws IOException {
    limit("unlimited", Long.toString(6L << 30));
    assertStack(1536, "ulimit -v", REQUEST);
    assertStack(352, "ulimit -v", new StackRequest(1L << 30, 4, true));
    limit(Long.toString(1L << 30), Long.toString(6L << 30));
    assertStack(256, "ulimit -d", REQUEST);
  }

  @Test
  void strictOvercommitCounts() throws IOException {
    write("proc/sys/vm/overcommit_memory", "2\n");
    assertStack(100, "overcommit", REQUEST);
  }

  @Test
  void aGroupAboveTheJobCounts() throws IOException {
    write("proc/self/cgroup", "0::/slurm/job/step\n");
    write("sys/fs/cgroup/slurm/job/step/memory.max", "max\n");
    write("sys/fs/cgroup/slurm/job/memory.max", (512 << 20) + "\n");
    assertStack(512, "container", REQUEST);
  }

  @Test
  void aContainerOfVersionOneSeesItsGroupAsTheTop() throws IOException {
    write("proc/self/cgroup", "5:cpu:/docker/a\n4:memory:/docker/a\n0::/\n");
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
    assertStack(2400, "null", REQUEST);
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", (256 << 20) + "\n");
    assertStack(256, "container", REQUEST);
  }
}
