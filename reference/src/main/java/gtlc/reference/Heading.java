package gtlc.reference;

import gtlc.frontend.type.Type;

/** How the line for a top-level result begins, which its static type decides. */
public record Heading(String text, boolean showsValue) {
  public static Heading of(Type type) {
    return type.accept(
        new Type.Visitor<>() {

          @Override
          public Heading visit(Type.Dyn dyn) {
            return new Heading("Dynamic : ", true);
          }

          @Override
          public Heading visit(Type.Base base) {
            return new Heading(base.spelling() + " : ", true);
          }

          @Override
          public Heading visit(Type.Function function) {
            return new Heading("Function : ?", false);
          }

          @Override
          public Heading visit(Type.Tuple tuple) {
            return new Heading("Tuple : ", true);
          }

          @Override
          public Heading visit(Type.Ref ref) {
            return new Heading(
                ref.kind().isMonotonic() ? "MReference : ?" : "GReference : ?", false);
          }

          @Override
          public Heading visit(Type.Vect vect) {
            return new Heading(vect.kind().isMonotonic() ? "MVector : ?" : "GVector : ?", false);
          }

          @Override
          public Heading visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }
}
