import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** An in-place radix-2 fast Fourier transform. The twin of fft.gtlc. */
public final class Fft {
  private Fft() {}

  private static void swap(double[] values, int i, int j) {
    double old = values[i];
    values[i] = values[j];
    values[j] = old;
  }

  private static int reversedSuccessor(int j, int bit) {
    while ((j & bit) != 0) {
      j ^= bit;
      bit >>= 1;
    }
    return j | bit;
  }

  private static void permute(double[] re, double[] im) {
    int j = 0;
    for (int i = 0; i < re.length; i++) {
      if (i < j) {
        swap(re, i, j);
        swap(im, i, j);
      }
      j = reversedSuccessor(j, re.length >> 1);
    }
  }

  private static void butterflies(
      double[] re, double[] im, int start, int half, double stepRe, double stepIm) {
    double wRe = 1;
    double wIm = 0;
    for (int i = start; i < start + half; i++) {
      int j = i + half;
      double tRe = wRe * re[j] - wIm * im[j];
      double tIm = wRe * im[j] + wIm * re[j];
      re[j] = re[i] - tRe;
      im[j] = im[i] - tIm;
      re[i] += tRe;
      im[i] += tIm;
      double nextRe = wRe * stepRe - wIm * stepIm;
      wIm = wRe * stepIm + wIm * stepRe;
      wRe = nextRe;
    }
  }

  private static void transform(double[] re, double[] im) {
    permute(re, im);
    for (int half = 1; half < re.length; half *= 2) {
      double angle = -Math.PI / half;
      double stepRe = Math.cos(angle);
      double stepIm = Math.sin(angle);
      for (int start = 0; start < re.length; start += 2 * half) {
        butterflies(re, im, start, half, stepRe, stepIm);
      }
    }
  }

  private static void fillSignal(double[] re, double[] im, int seed) {
    for (int i = 0; i < re.length; i++) {
      re[i] = (i * 7 + seed) % 17;
      im[i] = (i * 5 + seed) % 13;
    }
  }

  private static double weigh(double[] re, double[] im) {
    double sum = 0;
    for (int i = 0; i < re.length; i++) {
      sum += ((i & 7) + 1) * (Math.abs(re[i]) + Math.abs(im[i]));
    }
    return sum;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int points = Integer.parseInt(input.readLine().strip());
    int signals = Integer.parseInt(input.readLine().strip());
    double[] re = new double[points];
    double[] im = new double[points];
    double total = 0;
    for (int seed = 0; seed < signals; seed++) {
      fillSignal(re, im, seed);
      transform(re, im);
      total += weigh(re, im);
    }
    System.out.print("Int : ");
    System.out.println(Math.round(total));
  }
}
