package gtlc.lab.engine;

import java.time.Duration;

/** What a job may leave out to save time. */
public enum Care {
  /** Each pass of the back end is linted, and each class verified. */
  FULL,
  /** No pass is linted, and the JVM verifies only the classes that the run loads. */
  UNLINTED,
  /** Waits less for compiled code, and may rarely see a hang where there is none. */
  IMPATIENT;

  /** The processor time that compiled code always gets before it counts as hanging. */
  Duration grace() {
    return Duration.ofMillis(this == IMPATIENT ? 100 : 2000);
  }
}
