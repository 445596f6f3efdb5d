/** From a cast term to JVM classes. */
@SuppressWarnings("module") // The modules named here are built later.
module gtlc.backend {
  requires transitive gtlc.castinsert;
  requires transitive gtlc.runtime;
  requires org.objectweb.asm;
  requires org.objectweb.asm.util;

  exports gtlc.backend to
      gtlc.api;
  exports gtlc.backend.ir to
      gtlc.api,
      gtlc.lab,
      gtlc.cli;
  exports gtlc.backend.load to
      gtlc.api,
      gtlc.lab,
      gtlc.cli;
}
