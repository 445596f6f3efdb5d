import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** The product of two square matrices, stored row by row. The twin of matmul.gtlc. */
public final class Matmul {
  private Matmul() {}

  private static double[] makeMatrix(int n, int modulus) {
    double[] matrix = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        matrix[i * n + j] = (i * 3 + j * j) % modulus;
      }
    }
    return matrix;
  }

  private static double rowTimesColumn(double[] a, double[] b, int n, int i, int j) {
    double sum = 0;
    for (int k = 0; k < n; k++) {
      sum += a[i * n + k] * b[k * n + j];
    }
    return sum;
  }

  private static double[] multiply(double[] a, double[] b, int n) {
    double[] product = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        product[i * n + j] = rowTimesColumn(a, b, n, i, j);
      }
    }
    return product;
  }

  private static long checksum(double[] matrix) {
    long sum = 0;
    for (double entry : matrix) {
      sum = (sum * 31 + (long) entry) % 1_000_000_007;
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int n = Integer.parseInt(input.readLine().strip());
    long sum = checksum(multiply(makeMatrix(n, 19), makeMatrix(n, 23), n));
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
