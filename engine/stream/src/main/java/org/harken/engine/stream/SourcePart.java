package org.harken.engine.stream;

import com.google.common.primitives.Ints;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.harken.acoustics.ShortTimeFourier;
import org.harken.api.Azimuth;
import org.harken.api.BandInterpolation;
import org.harken.api.Ears;
import org.harken.api.Layout;
import org.harken.api.Soundscape;
import org.harken.api.Voice;
import org.harken.api.Weights;
import org.harken.io.audio.Resampler;

/**
 * One source's part of some frames.
 *
 * @param claims the frames
 * @param shares its shares of their bins
 * @param place where it is, relative to the head
 */
public record SourcePart(Claims claims, Weights shares, Azimuth place) implements Soundscape.Part {
  /** Deep holes would change a voice more than what is left of the others does. */
  private static final float LEAST_GAIN = 0.15f;

  @Override
  public double activity() {
    return IntStream.range(0, shares.frames()).mapToDouble(this::activity).average().orElse(0);
  }

  /** Returns the same for one frame. */
  public double activity(int frame) {
    float[] own = shares.values()[frame];
    float[] loudness = claims.loudness()[frame];
    return IntStream.range(0, own.length).mapToDouble(band -> own[band] * loudness[band]).sum()
        / own.length;
  }

  @Override
  public double purity() {
    double loud = Double.MIN_NORMAL;
    for (float[] frame : claims.loudness()) {
      loud += IntStream.range(0, frame.length).mapToDouble(band -> frame[band]).average().orElse(0);
    }
    return activity() * shares.frames() / loud;
  }

  @Override
  public float[] sound() {
    Layout layout = claims.frames().layout();
    if (shares.frames() == 0) {
      return new float[0];
    }
    Ears both = claims.frames().audio(0);
    float[] nearer = place.degrees() >= 0 ? both.left() : both.right();
    int size = 2 * layout.hop();
    BandInterpolation bands =
        new BandInterpolation(layout.centres(), size / 2, (double) layout.sampleRate() / size);
    // The first segment is centred on the first sample, a hop before the first frame is.
    AtomicInteger frame = new AtomicInteger(-1);
    float[] own =
        ShortTimeFourier.filter(
            nearer,
            size,
            spectrum -> {
              int now = Ints.constrainToRange(frame.getAndIncrement(), 0, shares.frames() - 1);
              float[] gains = bands.spread(shares.values()[now]);
              for (int i = 0; i < size; i++) {
                spectrum[i] *= Math.max(LEAST_GAIN, gains[i / 2]);
              }
            });
    return Resampler.resample(own, layout.sampleRate(), Voice.SAMPLE_RATE);
  }
}
