/** What a compiled jar needs: tagged values, blame, wrappers, tail calls and I/O. */
module gtlc.runtime {
  requires static transitive org.jspecify;

  // Generated classes are in no module, so they can use only what is exported to all.
  exports gtlc.runtime.outcome;
  exports gtlc.runtime.io;
  exports gtlc.runtime.value;
  exports gtlc.runtime.failure;
  exports gtlc.runtime.cast;
  exports gtlc.runtime.ops;
  exports gtlc.runtime.launch;
}
