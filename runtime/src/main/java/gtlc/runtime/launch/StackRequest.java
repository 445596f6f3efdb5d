package gtlc.runtime.launch;

/**
 * What a {@link DeepThread} asks of the host.
 *
 * @param parts under a limit, the stack takes one of this many equal parts of the room that is left
 * @param needsArena whether the JVM will allocate much for the thread, as it does to load classes
 */
public record StackRequest(long bytes, int parts, boolean needsArena) {}
