import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** A ray tracer for a grid of spheres, with shadows and reflections. The twin of ray.gtlc. */
public final class Ray {
  private static final double FAR = 1e30;
  private static final Vec EYE = new Vec(0, 0, 0);
  private static final Vec LIGHT = new Vec(-1, 2, -2).unit();

  private Ray() {}

  private record Vec(double x, double y, double z) {
    Vec plus(Vec other) {
      return new Vec(x + other.x, y + other.y, z + other.z);
    }

    Vec minus(Vec other) {
      return new Vec(x - other.x, y - other.y, z - other.z);
    }

    Vec times(double k) {
      return new Vec(x * k, y * k, z * k);
    }

    double dot(Vec other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vec unit() {
      return times(1 / Math.sqrt(dot(this)));
    }
  }

  private record Sphere(Vec centre, double radius, double brightness) {
    double distance(Vec origin, Vec direction) {
      Vec offset = centre.minus(origin);
      double along = offset.dot(direction);
      double discriminant = along * along - offset.dot(offset) + radius * radius;
      if (discriminant < 0) {
        return FAR;
      }
      double entry = along - Math.sqrt(discriminant);
      return entry > 1e-6 ? entry : FAR;
    }
  }

  /** The index of the sphere is -1 for a miss. */
  private record Hit(double distance, int index) {}

  private static Sphere[] makeScene() {
    Sphere[] scene = new Sphere[16];
    for (int i = 0; i < scene.length; i++) {
      Vec centre = new Vec(2 * (i % 4) - 3, 2 * (i / 4) - 3, 8 + i % 3);
      scene[i] = new Sphere(centre, 0.95, 0.5 + 0.1 * (i % 5));
    }
    return scene;
  }

  private static Hit nearest(Sphere[] scene, Vec origin, Vec direction) {
    double best = FAR;
    int index = -1;
    for (int i = 0; i < scene.length; i++) {
      double distance = scene[i].distance(origin, direction);
      if (distance < best) {
        best = distance;
        index = i;
      }
    }
    return new Hit(best, index);
  }

  private static double diffuse(Sphere[] scene, Vec point, Vec normal) {
    double facing = normal.dot(LIGHT);
    return facing > 0 && nearest(scene, point, LIGHT).index() < 0 ? facing : 0;
  }

  private static double trace(Sphere[] scene, Vec origin, Vec direction, int bounces) {
    Hit hit = nearest(scene, origin, direction);
    if (hit.index() < 0) {
      return 0.1;
    }
    Sphere sphere = scene[hit.index()];
    Vec point = origin.plus(direction.times(hit.distance()));
    Vec normal = point.minus(sphere.centre()).unit();
    double shade = sphere.brightness() * diffuse(scene, point, normal);
    if (bounces == 0) {
      return shade;
    }
    Vec mirrored = direction.minus(normal.times(2 * direction.dot(normal)));
    return 0.7 * shade + 0.3 * trace(scene, point, mirrored, bounces - 1);
  }

  private static double onScreen(int i, int width) {
    return (i + 0.5) / width - 0.5;
  }

  private static long pixel(Sphere[] scene, int column, int row, int width) {
    Vec direction = new Vec(onScreen(column, width), onScreen(row, width), 1).unit();
    return (long) (255 * trace(scene, EYE, direction, 3));
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int width = Integer.parseInt(input.readLine().strip());
    Sphere[] scene = makeScene();
    long sum = 0;
    for (int row = 0; row < width; row++) {
      for (int column = 0; column < width; column++) {
        sum = (sum * 31 + pixel(scene, column, row, width)) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
