package gtlc.backend.load;

import gtlc.runtime.outcome.Outcome;
import java.io.InputStream;
import java.io.OutputStream;

/** The classes of one program. */
public interface CompiledProgram {
  /** Runs the program afresh in this JVM, on a deep stack of its own, and flushes its output. */
  Outcome run(InputStream input, OutputStream output);

  /** As {@link #run}, inside another program: an interrupt ends it, and it leaves no thread. */
  Outcome runAsGuest(InputStream input, OutputStream output);

  /**
   * The bytes of a jar that needs only {@code java -jar}. The same program gives the same bytes.
   */
  byte[] jar();

  /** The bytecode as text. */
  String disassemble();
}
