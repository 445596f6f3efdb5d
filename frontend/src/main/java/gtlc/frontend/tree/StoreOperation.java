package gtlc.frontend.tree;

import gtlc.frontend.type.Type;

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

  /** The name of the form on stores of this kind, such as {@code munbox}. */
  public String spelling(Type.Store.Kind kind) {
    return kind.isMonotonic() ? "m" + spelling : spelling;
  }

  public boolean isOnBox() {
    return this == BOX || this == UNBOX || this == BOX_SET;
  }

  /** The form that does the same to a vector. */
  public StoreOperation onVector() {
    return switch (this) {
      case BOX -> VECTOR;
      case UNBOX -> VECTOR_REF;
      case BOX_SET -> VECTOR_SET;
      case VECTOR, VECTOR_REF, VECTOR_SET, VECTOR_LENGTH -> this;
    };
  }

  public boolean allocates() {
    return this == BOX || this == VECTOR;
  }

  public boolean reads() {
    return this == UNBOX || this == VECTOR_REF;
  }

  public boolean writes() {
    return this == BOX_SET || this == VECTOR_SET;
  }
}
