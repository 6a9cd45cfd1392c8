package org.harken.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.harken.numerics.MixtureKernels.FRAMES;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the Vector API path to the plain one, on seeded inputs of even and awkward sizes. */
class KernelsTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final RowKernels plainRows = new RowKernels();
  private final BandKernels plainBands = new BandKernels();
  private final MixtureKernels plainMixtures = new MixtureKernels();

  private float[] row(int length, double from, double to) {
    float[] row = new float[length];
    for (int i = 0; i < length; i++) {
      row[i] = (float) random.nextDouble(from, to);
    }
    return row;
  }

  private float[][] matrix(int rows, int columns, double from, double to) {
    return Stream.generate(() -> row(columns, from, to)).limit(rows).toArray(float[][]::new);
  }

  private static void assertClose(float[][] actual, float[][] expected, float tolerance) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).containsExactly(expected[i], within(tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({"9,128,128,0.2", "5,128,72,0.1", "3,40,200,0.3", "4,7,5,0", "6,64,72,0.9", "0,4,8,0"})
  void skippingZerosChangesNoBitOfAProduct(int rows, int inner, int columns, double density) {
    float[][] a = matrix(rows, inner, density - 1, density);
    Stream.of(a).forEach(plainRows::rectify);
    float[][] b = matrix(inner, columns, -1, 1);
    float[] bias = row(columns, -1, 1);
    float[][] dense = matrix(rows, columns, 5, 6);
    float[][] sparse = matrix(rows, columns, 7, 8);

    Simd.rows().prepared(b, bias).apply(a, dense);
    Simd.rows().preparedForSparse(b, bias).apply(a, sparse);

    assertThat(sparse).isDeepEqualTo(dense);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "5,34,128",
    "7,128,72",
    "4,3,33",
    "5,32,16",
    "3,7,21",
    "9,50,100",
    "41,34,72",
    "17,64,6",
    "8,5,48",
    "0,4,64"
  })
  void productsMatchTheDefinition(int rows, int inner, int columns) {
    float[][] a = matrix(rows, inner, -1, 1);
    float[][] b = matrix(inner, columns, -1, 1);
    float[] bias = row(columns, -1, 1);
    float[][] expected = new float[rows][];
    for (int i = 0; i < rows; i++) {
      expected[i] = bias.clone();
      for (int j = 0; j < columns; j++) {
        for (int k = 0; k < inner; k++) {
          expected[i][j] += a[i][k] * b[k][j];
        }
      }
    }
    for (RowKernels kernels : List.of(plainRows, Simd.rows())) {
      float[][] out = matrix(rows, columns, 5, 6);
      kernels.multiply(a, b, bias, out);
      assertClose(out, expected, 1e-4f);
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "9,5,64", "9,6,32", "40,13,47", "3,64,100", "256,20,16"})
  void transposedProductsAgree(int inner, int rows, int columns) {
    float[][] a = matrix(inner, rows, -1, 1);
    float[][] b = matrix(inner, columns, -1, 1);
    float[][] expected = new float[rows][columns];
    plainRows.multiplyTransposed(a, b, expected);
    float[][] out = matrix(rows, columns, 5, 6);
    Simd.rows().multiplyTransposed(a, b, out);
    assertClose(out, expected, 1e-4f);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 16, 21, 72, 128})
  void rowFunctionsAgree(int length) {
    float[] input = row(length, -100, 30);
    float[] other = row(length, 0.5, 2);
    List<BiConsumer<RowKernels, float[]>> functions =
        List.of(
            RowKernels::sigmoid,
            (kernels, row) -> kernels.scale(input, 0.3f, 2, row),
            (kernels, row) -> kernels.add(input, other, row),
            RowKernels::rectify,
            (kernels, row) -> kernels.logSoftmax(row, new float[length]),
            (kernels, row) -> kernels.exp(input, 30, 0.1f, row),
            (kernels, row) -> kernels.addScaled(0.3f, other, row),
            (kernels, row) -> kernels.standardise(input, other, other, row),
            (kernels, row) -> row[0] = kernels.dot(input, other) / 1000);
    for (BiConsumer<RowKernels, float[]> function : functions) {
      float[] plain = input.clone();
      float[] simd = input.clone();
      function.accept(plainRows, plain);
      function.accept(Simd.rows(), simd);
      assertThat(simd).containsExactly(plain, within(3e-5f));
    }
  }

  @ParameterizedTest
  @CsvSource({"32,320,16", "16,101,6", "7,100,16", "32,64,2", "16,10,16"})
  void lagSumsMatchTheDefinition(int bands, int length, int maxLag) {
    float[] taper = row(length, 0, 1);
    float[] left = row(length * bands, 0, 1);
    float[] right = row(length * bands, 0, 1);
    float[][] products = new float[2 * maxLag + 1][bands];
    float[][] energies = new float[2][bands];
    for (int at = 0; at < left.length; at++) {
      int n = at / bands;
      int band = at % bands;
      energies[0][band] += taper[n] * taper[n] * left[at] * left[at];
      energies[1][band] += taper[n] * taper[n] * right[at] * right[at];
      for (int m = Math.max(0, n - maxLag); m <= Math.min(length - 1, n + maxLag); m++) {
        products[m - n + maxLag][band] += taper[m] * left[m * bands + band] * taper[n] * right[at];
      }
    }
    for (BandKernels kernels : List.of(plainBands, Simd.bands())) {
      LagSums sums = kernels.lagSums(bands, taper, maxLag);
      sums.measure(right, left);
      sums.measure(left, right);
      assertClose(sums.products, products, 1e-3f);
      assertClose(new float[][] {sums.leftEnergy, sums.rightEnergy}, energies, 1e-3f);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 16, 7})
  void bandKernelsAgree(int bands) {
    Resonators filters =
        new Resonators(row(bands, -0.6, 0.6), row(bands, 0, 0.6), row(bands, 0.001, 0.01));
    float[] input = row(100, -1, 1);
    float[] other = row(100 * bands, 0, 1);
    Function<BandKernels, float[][]> run =
        kernels -> {
          float[][] state = filters.restingState();
          float[] cells = new float[100 * bands];
          kernels.resonateAndRectify(filters, state, input, cells);
          kernels.resonateAndRectify(filters, state, input, cells);
          float[] smooth = new float[cells.length];
          kernels.leakyIntegrate(cells, 0.9f, new float[bands], smooth);
          return new float[][] {cells, smooth, kernels.energy(cells, other, Hann.window(100))};
        };
    assertClose(run.apply(Simd.bands()), run.apply(plainBands), 1e-3f);
  }

  @Test
  void thePlainLogisticFunctionMatchesItsDefinition() {
    float[] inputs = row(1000, -30, 30);
    inputs[0] = 1e30f;
    inputs[1] = -1e30f;
    float[] outputs = inputs.clone();
    plainRows.sigmoid(outputs);
    for (int i = 0; i < inputs.length; i++) {
      assertThat((double) outputs[i])
          .isCloseTo(1 / (1 + Math.exp(-inputs[i])), within(1e-6))
          .isBetween(0.0, 1.0);
    }
  }

  @Test
  void theExponentialMatchesTheJdks() {
    for (float x : row(1000, -60, 60)) {
      assertThat(RowKernels.exp(x) / Math.exp(x)).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void theNormalTailMatchesTheErrorFunction() {
    for (int trial = 0; trial < 32; trial++) {
      float[] z = row(FRAMES, -21, 10);
      z[0] = 0;
      for (MixtureKernels kernels : List.of(plainMixtures, Simd.mixtures())) {
        float[] hazard = new float[FRAMES];
        float[] logCdf = new float[FRAMES];
        kernels.normalTail(1).measure(z, row(FRAMES, 0.5, 0.500001), hazard, logCdf);
        for (int i = 0; i < FRAMES; i++) {
          double cdf = Erf.erfc(-z[i] / Math.sqrt(2)) / 2;
          double density = Math.exp(-z[i] * z[i] / 2.0) / Math.sqrt(2 * Math.PI) / 2;
          assertThat((double) logCdf[i]).isCloseTo(Math.log(cdf), within(1e-4));
          assertThat(hazard[i] / (density / cdf)).isCloseTo(1, within(1e-4));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 37, 3, 130})
  void aLogProductSurvivesFactorsThatUnderflowTogether(int bands) {
    float[] a = row(bands * FRAMES, 1e-27, 1e-26);
    float[] b = row(bands * FRAMES, 1e-27, 1e-26);
    for (MixtureKernels kernels : List.of(plainMixtures, Simd.mixtures())) {
      float[] out = new float[FRAMES];
      kernels.addLogProducts(a, b, out);
      double expected =
          IntStream.range(0, bands)
              .mapToDouble(band -> Math.log(a[band * FRAMES + 5] + b[band * FRAMES + 5]))
              .sum();
      assertThat((double) out[5]).isCloseTo(expected, within(1e-3));
    }
  }

  @Test
  void responsibilitiesAndSharesAgree() {
    float[][] scores = matrix(6, FRAMES, -30, 0);
    float[] a = row(4 * FRAMES, 0.01, 2);
    float[] b = row(4 * FRAMES, 0.01, 2);
    Function<MixtureKernels, float[][]> run =
        kernels -> {
          float[][] gamma = Stream.of(scores).map(float[]::clone).toArray(float[][]::new);
          float[] logSum = kernels.softmax(gamma);
          float[] first = new float[a.length];
          float[] second = new float[a.length];
          kernels.addShares(gamma[2], a, b, first, second);
          float[] sums = new float[FRAMES];
          kernels.addSums(first, sums);
          return new float[][] {logSum, gamma[0], first, second, sums};
        };
    assertClose(run.apply(Simd.mixtures()), run.apply(plainMixtures), 1e-5f);
  }
}
