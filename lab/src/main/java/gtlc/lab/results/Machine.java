package gtlc.lab.results;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The hardware and software that a measurement ran on. */
public record Machine(String processor, int cores, long memoryGib, String system, String jvm) {
  public Machine {
    Objects.requireNonNull(processor, "processor");
    Objects.requireNonNull(system, "system");
    Objects.requireNonNull(jvm, "jvm");
  }

  public static Machine current() {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return new Machine(
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        Math.round(bytes / (double) (1L << 30)),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
  }

  private static String processorName() {
    String unknown = "unknown processor";
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(unknown);
    } catch (IOException notLinux) {
      return unknown;
    }
  }

  @Override
  public String toString() {
    return processor + ", " + cores + " cores, " + memoryGib + " GiB, " + system + ", " + jvm;
  }
}
