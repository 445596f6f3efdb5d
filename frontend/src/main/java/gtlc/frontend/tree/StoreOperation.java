package gtlc.frontend.tree;

/** The forms on boxes and vectors, which work at any content type. */
public enum StoreOperation {
  /** Operands: the content. */
  BOX("box"),
  /** Operands: the box. */
  UNBOX("unbox"),
  /** Operands: the box and the new content. */
  BOX_SET("box-set!"),
  /** Operands: the length and the content. */
  VECTOR("vector"),
  /** Operands: the vector and the index. */
  VECTOR_REF("vector-ref"),
  /** Operands: the vector, the index and the new content. */
  VECTOR_SET("vector-set!"),
  /** Operands: the vector. */
  VECTOR_LENGTH("vector-length");

  private final String spelling;

  StoreOperation(String spelling) {
    this.spelling = spelling;
  }

  public String spelling() {
    return spelling;
  }
}
