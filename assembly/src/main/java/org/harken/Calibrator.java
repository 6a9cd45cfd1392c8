package org.harken;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.harken.acoustics.Head;
import org.harken.api.Azimuth;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.assembly.CalibratedStages;
import org.harken.assembly.Draft;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.engine.rig.calibrate.Fitting;
import org.harken.engine.rig.calibrate.Take;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;
import org.harken.io.text.Row;
import org.harken.io.text.Table;

/**
 * Fits Harken to one pair of microphones. It takes labelled takes, or a measured head, or else
 * unlabelled audio, which shows only the gain, delay and polarity between the channels.
 *
 * <pre>{@code
 * Harken.builder().calibrator().scenes(Path.of("takes.csv")).calibrate().save(file);
 * Harken harken = Harken.builder().ears(file).build();
 * }</pre>
 */
public final class Calibrator {
  private final Draft draft;
  private final List<IntFunction<Take>> takes = new ArrayList<>();
  private final List<IntFunction<Ears>> unlabelled = new ArrayList<>();
  private Optional<Path> head = Optional.empty();
  private Optional<ChannelChoice> channels = Optional.empty();
  private long seed = 1;

  Calibrator(Draft draft) {
    this.draft = draft;
  }

  /** Adds some seconds of one voice alone, from a known direction. */
  public Calibrator add(Audio take, Azimuth azimuth) {
    takes.add(rate -> new Take(take.toString(), ears(take.toString(), take.at(rate)), azimuth));
    return this;
  }

  /** Adds the takes of a table of {@code file,azimuth}. Its paths start from its own folder. */
  public Calibrator scenes(Path table) {
    for (Row row : Table.read(table, List.of("file", "azimuth"), List.of())) {
      if (!row.text("azimuth").equalsIgnoreCase("absent")) {
        Path file = row.path("file");
        Azimuth azimuth = new Azimuth(row.number("azimuth"));
        takes.add(rate -> new Take(file.toString(), read(file, rate), azimuth));
      }
    }
    return this;
  }

  /** Adds a recording of sources from unknown directions, best from all round. */
  public Calibrator add(Audio recording) {
    unlabelled.add(rate -> ears(recording.toString(), recording.at(rate)));
    return this;
  }

  /** Adds such a file, or all those in a folder. */
  public Calibrator add(Path fileOrFolder) {
    AudioFiles.expand(List.of(fileOrFolder), draft.warnings())
        .forEach(file -> unlabelled.add(rate -> read(file, rate)));
    return this;
  }

  /** Takes the rig's anechoic responses all round, in place of recordings. */
  public Calibrator head(Path sofaOrFolder) {
    head = Optional.of(sofaOrFolder);
    return this;
  }

  /** Names the ears in recordings of more than two channels, counted from 1. */
  public Calibrator channels(int left, int right) {
    channels = Optional.of(new ChannelChoice(left, right));
    return this;
  }

  /** Sets the seed of all random choices, which is 1 otherwise. */
  public Calibrator seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /**
   * Does the work, in parallel streams. The builder's receiver of warnings is told of poor takes.
   */
  public Calibration calibrate() {
    if (Stream.of(!takes.isEmpty(), head.isPresent(), !unlabelled.isEmpty())
            .filter(given -> given)
            .count()
        != 1) {
      throw new SettingException(
          "calibrate from one of labelled takes (--scenes), a head (--head) or unlabelled audio");
    }
    try (Wiring given = draft.open()) {
      Wiring wiring = given.with(draft.settings().without(Settings.EARS));
      // Stages that do not fit are refused before any audio is read.
      int rate = wiring.chain().layout().sampleRate();
      Fitting fitting = new Fitting(new CalibratedStages(wiring), seed, draft.warnings());
      if (head.isPresent()) {
        return new Calibration(
            fitting.measured(
                new Head(Room.read(head.get(), Head.OVERSAMPLING * rate, draft.warnings()), rate)));
      }
      return new Calibration(
          takes.isEmpty()
              ? fitting.unlabelled(unlabelled.stream().map(each -> each.apply(rate)).toList())
              : fitting.labelled(takes.stream().map(each -> each.apply(rate)).toList()));
    }
  }

  private Ears read(Path file, int rate) {
    return ears(file.toString(), Clip.read(file, rate, draft.warnings()));
  }

  private Ears ears(String name, Clip clip) {
    return clip.ears(name, channels.orElse(null));
  }
}
