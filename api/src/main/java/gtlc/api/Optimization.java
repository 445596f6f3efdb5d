package gtlc.api;

/** How hard the compiler works. It never changes what a program does. */
public enum Optimization {
  /** As {@code -O0}: every cast is checked at run time. */
  NONE,
  /** The default of the command line. */
  FULL
}
