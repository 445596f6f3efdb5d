package gtlc.lab.generate.draw;

import gtlc.frontend.type.Type;

/** A function on the types that have parts. It looks through recursive types. */
public interface StructureVisitor<R> extends Type.Visitor<R> {
  @Override
  default R visit(Type.Dyn dyn) {
    throw new IllegalArgumentException("Dyn has no parts");
  }

  @Override
  default R visit(Type.Base base) {
    throw new IllegalArgumentException(base.spelling() + " has no parts");
  }

  @Override
  default R visit(Type.Rec rec) {
    return rec.unfold().accept(this);
  }
}
