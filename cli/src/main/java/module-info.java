/** The gtlc command. */
module gtlc.cli {
  requires gtlc.api;
  requires gtlc.backend;
  requires gtlc.lab;
  requires gtlc.reference;
  requires com.google.gson;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.jline.reader;
  requires org.jline.terminal.jni;

  opens gtlc.cli to
      info.picocli;
  opens gtlc.cli.shell to
      info.picocli;
  opens gtlc.cli.program to
      com.google.gson,
      info.picocli;
  opens gtlc.cli.paper to
      info.picocli;
  opens gtlc.cli.repl to
      info.picocli;
  opens gtlc.cli.testing to
      info.picocli;
  opens gtlc.cli.bench to
      com.google.gson,
      info.picocli;
}
