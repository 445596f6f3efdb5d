import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The Sun and the four giant planets under gravity. The twin of n-body.gtlc. */
public final class NBody {
  private static final double SOLAR_MASS = 4 * Math.PI * Math.PI;
  private static final double DAYS_PER_YEAR = 365.24;

  private NBody() {}

  private static final class Body {
    double x;
    double y;
    double z;
    double vx;
    double vy;
    double vz;
    final double mass;

    /** Takes the velocity per day and the mass in Suns. */
    Body(double x, double y, double z, double vx, double vy, double vz, double suns) {
      this.x = x;
      this.y = y;
      this.z = z;
      this.vx = vx * DAYS_PER_YEAR;
      this.vy = vy * DAYS_PER_YEAR;
      this.vz = vz * DAYS_PER_YEAR;
      this.mass = suns * SOLAR_MASS;
    }

    void accelerate(double dx, double dy, double dz, double scale) {
      vx += dx * scale;
      vy += dy * scale;
      vz += dz * scale;
    }
  }

  private static Body[] solarSystem() {
    return new Body[] {
      new Body(0, 0, 0, 0, 0, 0, 1),
      new Body(
          4.841431442464721,
          -1.1603200440274284,
          -0.10362204447112311,
          1.660076642744037e-3,
          7.699011184197404e-3,
          -6.90460016972063e-5,
          9.547919384243266e-4),
      new Body(
          8.34336671824458,
          4.124798564124305,
          -0.4035234171143214,
          -2.767425107268624e-3,
          4.998528012349172e-3,
          2.3041729757376393e-5,
          2.858859806661308e-4),
      new Body(
          12.894369562139131,
          -15.111151401698631,
          -0.22330757889265573,
          2.964601375647612e-3,
          2.3784717395948095e-3,
          -2.9658956854023756e-5,
          4.366244043351563e-5),
      new Body(
          15.379697114850917,
          -25.919314609987964,
          0.17925877295037118,
          2.6806777249038932e-3,
          1.628241700382423e-3,
          -9.515922545197159e-5,
          5.1513890204661145e-5)
    };
  }

  private static double normSquared(double dx, double dy, double dz) {
    return dx * dx + dy * dy + dz * dz;
  }

  private static void offsetMomentum(Body[] bodies) {
    for (int i = 1; i < bodies.length; i++) {
      Body planet = bodies[i];
      bodies[0].accelerate(planet.vx, planet.vy, planet.vz, -planet.mass / SOLAR_MASS);
    }
  }

  private static void attract(Body a, Body b, double dt) {
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    double dz = a.z - b.z;
    double squared = normSquared(dx, dy, dz);
    double pull = dt / (squared * Math.sqrt(squared));
    a.accelerate(dx, dy, dz, -b.mass * pull);
    b.accelerate(dx, dy, dz, a.mass * pull);
  }

  private static void advance(Body[] bodies, double dt) {
    for (int i = 0; i < bodies.length; i++) {
      Body body = bodies[i];
      for (int j = i + 1; j < bodies.length; j++) {
        attract(body, bodies[j], dt);
      }
      body.x += dt * body.vx;
      body.y += dt * body.vy;
      body.z += dt * body.vz;
    }
  }

  private static double energy(Body[] bodies) {
    double total = 0;
    for (int i = 0; i < bodies.length; i++) {
      Body a = bodies[i];
      total += 0.5 * a.mass * normSquared(a.vx, a.vy, a.vz);
      for (int j = i + 1; j < bodies.length; j++) {
        Body b = bodies[j];
        total -= a.mass * b.mass / Math.sqrt(normSquared(a.x - b.x, a.y - b.y, a.z - b.z));
      }
    }
    return total;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int steps = Integer.parseInt(input.readLine().strip());
    Body[] bodies = solarSystem();
    offsetMomentum(bodies);
    for (int step = 0; step < steps; step++) {
      advance(bodies, 0.01);
    }
    System.out.print("Float : ");
    System.out.println(
        new BigDecimal(energy(bodies)).setScale(9, RoundingMode.HALF_EVEN).toPlainString());
  }
}
