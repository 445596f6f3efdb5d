/** Generates, loosens, compares and times programs. */
// The module named here is built later, and the chart libraries' jars have no descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module gtlc.lab {
  requires gtlc.api;
  requires gtlc.backend;
  requires gtlc.reference;
  requires com.google.gson;
  requires de.rototor.pdfbox.graphics2d;
  requires java.desktop;
  requires jdk.management;
  requires org.apache.pdfbox;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  exports gtlc.lab.process to
      gtlc.cli;
  exports gtlc.lab.shard to
      gtlc.cli;
  exports gtlc.lab.sexp to
      gtlc.cli;
  exports gtlc.lab.features to
      gtlc.cli;
  exports gtlc.lab.generate to
      gtlc.cli;
  exports gtlc.lab.shrink to
      gtlc.cli;
  exports gtlc.lab.lattice to
      gtlc.cli;
  exports gtlc.lab.engine to
      gtlc.cli;
  exports gtlc.lab.guarantee to
      gtlc.cli;
  exports gtlc.lab.foreign to
      gtlc.cli;
  exports gtlc.lab.corpus to
      gtlc.cli;
  exports gtlc.lab.difftest to
      gtlc.cli;
  exports gtlc.lab.profile to
      gtlc.cli;
  exports gtlc.lab.results to
      gtlc.cli;
  exports gtlc.lab.bench to
      gtlc.cli;
  exports gtlc.lab.report to
      gtlc.cli;

  opens gtlc.lab.shard to
      com.google.gson;
  opens gtlc.lab.engine to
      com.google.gson;
  opens gtlc.lab.difftest to
      com.google.gson;
  opens gtlc.lab.profile to
      com.google.gson;
  opens gtlc.lab.results to
      com.google.gson;
}
