package org.harken.onnx;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Weights;
import org.harken.api.Window;

/** What a network may ask for, by the name of its input. */
enum Input {
  AUDIO,
  CUES,
  RATEMAP,
  POSTERIORS,
  WEIGHTS;

  /** Stands for the axis of samples or frames, whose length differs from window to window. */
  static final long FREE = -1;

  long[] shape(Layout layout) {
    return switch (this) {
      case AUDIO -> new long[] {2, FREE};
      case CUES -> new long[] {FREE, layout.bands(), layout.cueCount()};
      case RATEMAP, WEIGHTS -> new long[] {FREE, layout.bands()};
      case POSTERIORS -> new long[] {FREE, layout.bands(), layout.grid().size()};
    };
  }

  /** Returns its shape in words, such as "ratemap [frames, 32]". */
  String describe(Layout layout) {
    return this
        + " "
        + Arrays.toString(shape(layout))
            .replace(String.valueOf(FREE), this == AUDIO ? "samples" : "frames");
  }

  /**
   * Returns a window's values in row-major order, repeated as often as it takes to fill so many
   * frames.
   */
  float[] values(Window window, Weights weights, Supplier<Ears> audio, int frames, Layout layout) {
    IntStream order = IntStream.range(0, frames).map(frame -> frame % window.frames());
    Stream<float[]> rows =
        switch (this) {
          case AUDIO -> {
            Ears ears = audio.get();
            yield Stream.of(ears.left(), ears.right())
                .map(ear -> repeated(ear, (frames - 1) * layout.hop() + layout.frameLength()));
          }
          case CUES ->
              order.mapToObj(frame -> window.cues().values()[frame]).flatMap(Arrays::stream);
          case RATEMAP -> order.mapToObj(frame -> window.ratemap().values()[frame]);
          case POSTERIORS ->
              order.mapToObj(frame -> window.posteriors().values()[frame]).flatMap(Arrays::stream);
          case WEIGHTS -> order.mapToObj(frame -> weights.values()[frame]);
        };
    List<float[]> all = rows.toList();
    FloatBuffer flat = FloatBuffer.allocate(all.size() * all.get(0).length);
    all.forEach(flat::put);
    float[] values = flat.array();
    // Networks are trained on the .npy files, which hold probabilities and not their logs.
    for (int i = 0; this == POSTERIORS && i < values.length; i++) {
      values[i] = (float) Math.exp(values[i]);
    }
    return values;
  }

  private static float[] repeated(float[] samples, int length) {
    float[] longer = new float[length];
    for (int n = 0; n < length; n++) {
      longer[n] = samples[n % samples.length];
    }
    return longer;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
