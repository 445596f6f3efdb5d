import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Prices a portfolio of European options on each of many days. The twin of black-scholes.gtlc. */
public final class BlackScholes {
  private BlackScholes() {}

  private record Option(
      double spot, double strike, double rate, double volatility, double expiry, boolean call) {
    double price(double elapsed) {
      double years = expiry - elapsed;
      double spread = volatility * Math.sqrt(years);
      double drift = (rate + 0.5 * volatility * volatility) * years;
      double discounted = strike * Math.exp(-rate * years);
      double d1 = (Math.log(spot / strike) + drift) / spread;
      return call
          ? spot * normalCdf(d1) - discounted * normalCdf(d1 - spread)
          : discounted * normalCdf(spread - d1) - spot * normalCdf(-d1);
    }
  }

  private static double cycle(int i, int period, double base, double step) {
    return base + step * (i % period);
  }

  private static Option[] makePortfolio(int n) {
    Option[] options = new Option[n];
    for (int i = 0; i < n; i++) {
      options[i] =
          new Option(
              cycle(i, 41, 80, 1),
              cycle(i, 37, 82, 1),
              cycle(i, 7, 0.01, 0.01),
              cycle(i, 11, 0.1, 0.04),
              cycle(i, 13, 1.25, 0.25),
              i % 2 == 0);
    }
    return options;
  }

  private static double normalCdf(double x) {
    double k = 1 / (1 + 0.2316419 * Math.abs(x));
    double density = 0.3989422804014327 * Math.exp(-0.5 * x * x);
    double higherTerms = 1.781477937 + k * (-1.821255978 + k * 1.330274429);
    double series = k * (0.319381530 + k * (-0.356563782 + k * higherTerms));
    return x < 0 ? density * series : 1 - density * series;
  }

  private static double value(Option[] options, double elapsed) {
    double sum = 0;
    for (Option option : options) {
      sum += option.price(elapsed);
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    int days = Integer.parseInt(input.readLine().strip());
    Option[] options = makePortfolio(count);
    double total = 0;
    for (int day = 0; day < days; day++) {
      total += value(options, day / 365.0);
    }
    System.out.print("Int : ");
    System.out.println(Math.round(100 * total));
  }
}
