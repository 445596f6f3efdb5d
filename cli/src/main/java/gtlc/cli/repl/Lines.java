package gtlc.cli.repl;

import org.jspecify.annotations.Nullable;

/** Where the REPL's text comes from. At Ctrl-C, each read throws an {@link Interruption}. */
public interface Lines extends AutoCloseable {
  /** Lines up to one that closes every bracket, or null at the end of the input. */
  @Nullable String entry();

  /** A line for a program that reads, or null at the end of the input. */
  @Nullable String programInput();

  /** Whether a person is typing, who is told more than a script is. */
  boolean isInteractive();

  @Override
  void close();
}
