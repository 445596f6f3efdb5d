package gtlc.reference.paper.reduction;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.runtime.io.OutputFailure;
import gtlc.runtime.outcome.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a reduction sequence. Its lines are indented, and the program's own output is not. */
final class Trace {
  private static final String MARGIN = " ".repeat(7);
  private static final int NODES_SHOWN = 400;
  private static final int FRAMES_NAMED = 6;
  private static final int WRITES_SHOWN = 20;

  private static final Abt HOLE = Display.placeholder("□");

  private final OutputStream out;
  private boolean inProgramLine;

  Trace(OutputStream out) {
    this.out = out;
  }

  OutputStream programOutput() {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        out.write(bytes, start, length);
        inProgramLine = length > 0 ? bytes[start + length - 1] != '\n' : inProgramLine;
      }
    };
  }

  /** The term after this many steps, with its redex in ⟦ ⟧. Of a large one, what is near that. */
  void term(long steps, State state) {
    Abt shown = Display.abridge(state.focus(), NODES_SHOWN);
    if (state.isReducible()) {
      shown = Abt.of(new Op.Highlight(), shown);
    }
    Frame frame = state.frames();
    for (; frame != null && shown.size() < NODES_SHOWN; frame = frame.outer()) {
      int room = Math.max(2, NODES_SHOWN - shown.size());
      Frame narrow = frame.narrowed();
      shown = Display.abridge(narrow.plug(HOLE), room).with(narrow.hole(), shown);
    }
    String text = Display.laidOut(shown);
    if (frame != null) {
      text += "\n… inside " + Frame.depth(frame) + " more frames";
    }
    write(String.format(Locale.ROOT, " %4d  ", steps) + text.replace("\n", "\n" + MARGIN) + "\n");
  }

  /** The rule, the ξ frames from the redex outwards, and what the step stored. */
  void rule(State state, Step step) {
    StringBuilder text = new StringBuilder("    ⟶  " + step.rule());
    List<String> frames = new ArrayList<>();
    Frame frame = state.frames();
    for (; frame != null && frames.size() < FRAMES_NAMED; frame = frame.outer()) {
      frames.add("ξ (" + shape(frame.narrowed()) + ")");
    }
    if (frame != null) {
      frames.add("and " + Frame.depth(frame) + " more");
    }
    text.append(frames.isEmpty() ? "" : "  under " + String.join(", ", frames)).append('\n');
    for (Step.Write write : step.writes().stream().limit(WRITES_SHOWN).toList()) {
      text.append(MARGIN + "  " + Text.printable(write.place()) + " ↦ " + write.content() + "\n");
    }
    if (step.writes().size() > WRITES_SHOWN) {
      text.append(MARGIN + "  and " + (step.writes().size() - WRITES_SHOWN) + " more\n");
    }
    write(text.toString());
  }

  /** The frame as a grammar would have it, such as {@code V · □}. */
  private static String shape(Frame frame) {
    Abt term = frame.plug(HOLE);
    List<Abt> parts = new ArrayList<>();
    for (int i = 0; i < term.parts().size(); i++) {
      Abt part = term.part(i);
      boolean kept = part.op() instanceof Op.Placeholder;
      parts.add(kept ? part : Display.placeholder(i < frame.hole() ? "V" : "M"));
    }
    return new Abt(term.op(), parts).toString();
  }

  /** Ends the program's last line if it is unfinished. */
  void endLine() {
    write("");
  }

  private void write(String lines) {
    try {
      out.write(((inProgramLine ? "\n" : "") + lines).getBytes(UTF_8));
      out.flush();
      inProgramLine = false;
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    }
  }
}
