package gtlc.runtime.ops;

import gtlc.runtime.failure.Failure;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;

/** The operations of the console that can fail, with the site to report. */
public final class LocatedConsole {
  private LocatedConsole() {}

  public static long readInt(Console console, int site) {
    try {
      return console.readInt();
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }

  public static double readFloat(Console console, int site) {
    try {
      return console.readFloat();
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }

  public static boolean readBool(Console console, int site) {
    try {
      return console.readBool();
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }

  public static int readChar(Console console, int site) {
    try {
      return console.readChar();
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }

  public static void printFloat(Console console, double value, long digits, int site) {
    try {
      console.printFloat(value, digits);
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }

  public static void timerReport(Console console, int site) {
    try {
      console.timerReport();
    } catch (Fault fault) {
      throw Failure.error(site, fault);
    }
  }
}
