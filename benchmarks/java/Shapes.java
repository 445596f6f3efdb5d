import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Shapes that scale, move and measure themselves. The twin of shapes.gtlc. */
public final class Shapes {
  private Shapes() {}

  private sealed interface Shape {
    double area();

    double perimeter();

    Shape scale(double factor);

    Shape move(double dx, double dy);

    boolean contains(double px, double py);
  }

  private record Circle(double x, double y, double radius) implements Shape {
    @Override
    public double area() {
      return Math.PI * (radius * radius);
    }

    @Override
    public double perimeter() {
      return 2 * (Math.PI * radius);
    }

    @Override
    public Shape scale(double factor) {
      return new Circle(x, y, radius * factor);
    }

    @Override
    public Shape move(double dx, double dy) {
      return new Circle(x + dx, y + dy, radius);
    }

    @Override
    public boolean contains(double px, double py) {
      double dx = px - x;
      double dy = py - y;
      return dx * dx + dy * dy <= radius * radius;
    }
  }

  private record Rectangle(double x, double y, double width, double height) implements Shape {
    @Override
    public double area() {
      return width * height;
    }

    @Override
    public double perimeter() {
      return 2 * (width + height);
    }

    @Override
    public Shape scale(double factor) {
      return new Rectangle(x, y, width * factor, height * factor);
    }

    @Override
    public Shape move(double dx, double dy) {
      return new Rectangle(x + dx, y + dy, width, height);
    }

    @Override
    public boolean contains(double px, double py) {
      return x <= px && px <= x + width && y <= py && py <= y + height;
    }
  }

  private record Triangle(double x, double y, double leg) implements Shape {
    @Override
    public double area() {
      return 0.5 * (leg * leg);
    }

    @Override
    public double perimeter() {
      return leg * 3.414213562373095;
    }

    @Override
    public Shape scale(double factor) {
      return new Triangle(x, y, leg * factor);
    }

    @Override
    public Shape move(double dx, double dy) {
      return new Triangle(x + dx, y + dy, leg);
    }

    @Override
    public boolean contains(double px, double py) {
      return x <= px && y <= py && (px - x) + (py - y) <= leg;
    }
  }

  private record Group(Shape a, Shape b) implements Shape {
    @Override
    public double area() {
      return a.area() + b.area();
    }

    @Override
    public double perimeter() {
      return a.perimeter() + b.perimeter();
    }

    @Override
    public Shape scale(double factor) {
      return new Group(a.scale(factor), b.scale(factor));
    }

    @Override
    public Shape move(double dx, double dy) {
      return new Group(a.move(dx, dy), b.move(dx, dy));
    }

    @Override
    public boolean contains(double px, double py) {
      return a.contains(px, py) || b.contains(px, py);
    }
  }

  private static Shape makeShape(int i) {
    double x = i % 7;
    double y = i % 5;
    double size = 1 + i % 3;
    return switch (i % 4) {
      case 0 -> new Circle(x, y, size);
      case 1 -> new Rectangle(x, y, size, 2.5);
      case 2 -> new Triangle(x, y, size);
      default -> new Group(makeShape(i - 1), makeShape(i / 2));
    };
  }

  private static void animate(Shape[] scene, int frame) {
    double factor = frame % 2 == 0 ? 2.0 : 0.5;
    double shift = frame % 2 == 0 ? 0.75 : -0.75;
    for (int i = 0; i < scene.length; i++) {
      scene[i] = scene[i].scale(factor).move(shift, shift);
    }
  }

  private static double ink(Shape[] scene, double x, double y) {
    double total = 0;
    for (Shape s : scene) {
      total += s.contains(x, y) ? s.area() + s.perimeter() : s.perimeter();
    }
    return total;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    int frames = Integer.parseInt(input.readLine().strip());
    Shape[] scene = new Shape[count];
    for (int i = 0; i < count; i++) {
      scene[i] = makeShape(i);
    }
    long sum = 0;
    for (int frame = 0; frame < frames; frame++) {
      animate(scene, frame);
      sum = (sum * 31 + (long) ink(scene, frame % 9, frame % 7)) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
