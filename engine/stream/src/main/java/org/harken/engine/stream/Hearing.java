package org.harken.engine.stream;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Cues;
import org.harken.api.Ears;
import org.harken.api.Framer;
import org.harken.api.Frontend;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Spectrum;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Periphery;
import org.harken.engine.chain.PluginFailure;

/** The first stages of one stream: audio to features, and features to posteriors. */
public final class Hearing implements AutoCloseable {
  /** The hair-cell output of so many samples stays in the processor's cache. */
  private static final int PIECE = 400;

  private final Running<Frontend> frontend = new Running<>();
  private final Running<Spectrum> spectrum = new Running<>();

  private List<Running<CueExtractor>> cues = List.of();

  private final Backlog backlog;

  /** Cuts the audio itself into the same frames, as if it were one band. */
  private final Framer sounds;

  private long nextFrame;

  Hearing(Layout layout, long firstFrame) {
    backlog = new Backlog(layout);
    sounds =
        new Framer(
            Layout.of(layout.sampleRate(), List.of(0.0), layout.frameLength(), layout.hop()));
    nextFrame = firstFrame;
  }

  /** Returns the index of the next frame. */
  long nextFrame() {
    return nextFrame;
  }

  /** Returns the samples from the start of the next frame up to now. */
  Ears pending() {
    Cochleagram samples = sounds.pending();
    return new Ears(samples.left(), samples.right());
  }

  @Override
  public void close() {
    frontend.close();
    cues.forEach(Running::close);
    spectrum.close();
  }

  /** Returns the cues and ratemap of the frames that the next block completes. */
  Frames features(Periphery periphery, Ears block) {
    return inPieces(periphery, periphery.cues(), block);
  }

  /** Returns the cues and ratemap of a whole recording at the front end's rate. */
  public static Frames of(Periphery periphery, Ears recording) {
    try (Hearing hearing = new Hearing(periphery.layout(), 0)) {
      return hearing.features(periphery, recording);
    }
  }

  /** Returns the ratemap of such a recording whose cues are not needed. */
  public static Ratemap ratemap(Periphery periphery, Ears recording) {
    try (Hearing hearing = new Hearing(periphery.layout(), 0)) {
      return hearing.inPieces(periphery, List.of(), recording).ratemap();
    }
  }

  private Frames inPieces(Periphery periphery, List<Link<CueExtractor>> cueLinks, Ears block) {
    cues = Running.follow(cues, cueLinks, Running::runs, link -> new Running<>(), Running::close);
    int bands = periphery.layout().bands();
    Frames frames = Frames.NONE;
    for (int from = 0; from < block.length(); from += PIECE) {
      Ears piece = block.slice(from, Math.min(from + PIECE, block.length()));
      Cochleagram cells =
          frontend.call(
              periphery.frontend(), f -> Checks.shaped(f.process(piece), piece.length(), bands));
      try {
        frames = frames.followedBy(measure(periphery, cueLinks, piece, cells));
      } catch (PluginFailure failure) {
        // Searching all hair-cell output for NaN is costly, so it waits until there is cause.
        periphery.frontend().guard(() -> Checks.finite(cells));
        throw failure;
      }
      backlog.add(cells, block.length() - from - piece.length());
    }
    return frames;
  }

  private Frames measure(
      Periphery periphery, List<Link<CueExtractor>> cueLinks, Ears piece, Cochleagram cells) {
    int bands = cells.bands();
    if (!spectrum.runs(periphery.spectrum())) {
      spectrum.call(periphery.spectrum(), s -> s.process(backlog.last(pending().length())));
    }
    for (int i = 0; i < cueLinks.size(); i++) {
      if (!cues.get(i).runs(cueLinks.get(i))) {
        cues.get(i).call(cueLinks.get(i), c -> c.process(backlog.last(pending().length())));
      }
    }
    List<Ears> cut =
        sounds.push(
            new Cochleagram(1, piece.left(), piece.right()),
            frame -> new Ears(frame.left().clone(), frame.right().clone()));
    int count = cut.size();
    Ratemap ratemap =
        spectrum.call(periphery.spectrum(), s -> Checks.checked(s.process(cells), count, bands));
    float[][][] joined = cueLinks.isEmpty() ? new float[count][bands][0] : new float[0][][];
    int known = 0;
    for (int i = 0; i < cueLinks.size(); i++) {
      int size = cueLinks.get(i).gives().cueCount() - known;
      Cues more =
          cues.get(i)
              .call(cueLinks.get(i), c -> Checks.checked(c.process(cells), count, bands, size));
      joined = known == 0 ? more.values() : join(joined, more.values());
      known += size;
    }
    nextFrame += count;
    return Frames.of(periphery.layout(), nextFrame - count, cut, joined, ratemap.values());
  }

  private static float[][][] join(float[][][] first, float[][][] second) {
    float[][][] joined = new float[first.length][][];
    for (int frame = 0; frame < first.length; frame++) {
      joined[frame] = new float[first[frame].length][];
      for (int band = 0; band < first[frame].length; band++) {
        joined[frame][band] = Floats.concat(first[frame][band], second[frame][band]);
      }
    }
    return joined;
  }

  /** Returns the frames with their posteriors, which are flat in bins that hold nothing. */
  static Frames localised(Running<Localiser> localiser, Link<Localiser> link, Frames features) {
    Layout layout = link.gives();
    Posteriors found =
        localiser.call(
            link,
            l ->
                Checks.checked(
                    l.process(features.cues(), features.ratemap()), features.count(), layout));
    float[] flat = new float[layout.grid().size()];
    Arrays.fill(flat, (float) -Math.log(flat.length));
    float[][][] posteriors = new float[features.count()][layout.bands()][];
    for (int frame = 0; frame < posteriors.length; frame++) {
      for (int band = 0; band < layout.bands(); band++) {
        posteriors[frame][band] =
            features.isHeard(frame, band) ? found.values()[frame][band] : flat;
      }
    }
    return features.with(layout, new Posteriors(posteriors));
  }
}
