package gtlc.backend.ir;

/** What an operation does. Each form has its own, and that keeps the trees of two forms apart. */
public interface Operator {
  String text();
}
