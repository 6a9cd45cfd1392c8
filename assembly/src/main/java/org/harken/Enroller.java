package org.harken;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.harken.api.Ears;
import org.harken.api.Enrolment;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.assembly.Draft;
import org.harken.assembly.Presets;
import org.harken.assembly.Wiring;
import org.harken.engine.enrolment.Fitter;
import org.harken.engine.enrolment.Takes;
import org.harken.engine.enrolment.VoiceSample;
import org.harken.engine.stream.Engine;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.audio.Clip;
import org.harken.io.room.Room;

/**
 * Learns one voice or sound from recordings of it alone: 10 s or more. One channel is taken as dry,
 * and two as the two ears. The model serves every preset, as a target or as a background.
 *
 * <pre>{@code
 * SourceModel alice = Harken.builder().enroller().add(Path.of("alice.wav")).enrol();
 * }</pre>
 */
public final class Enroller {
  private record Take(String name, IntFunction<Clip> atRate) {}

  private final Draft draft;
  private final List<Take> takes = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private Optional<SourceModel.Kind> kind = Optional.empty();
  private Optional<Path> room = Optional.empty();
  private Optional<String> base = Optional.empty();
  private Optional<ChannelChoice> ears = Optional.empty();
  private long seed = 1;

  Enroller(Draft draft) {
    this.draft = draft;
  }

  /** Adds an audio file, or all those in a folder. */
  public Enroller add(Path fileOrFolder) {
    names.add(fileOrFolder.toString());
    for (Path file : AudioFiles.expand(List.of(fileOrFolder), draft.warnings())) {
      takes.add(new Take(file.toString(), rate -> Clip.read(file, rate, draft.warnings())));
    }
    return this;
  }

  /** Adds a recording that is in memory. */
  public Enroller add(Audio recording) {
    names.add(recording.toString());
    takes.add(new Take(recording.toString(), recording::at));
    return this;
  }

  /** Says what sort of source it is. Otherwise it is one talker if it sounds like speech. */
  public Enroller kind(SourceModel.Kind known) {
    kind = Optional.of(known);
    return this;
  }

  /** Names the ears in recordings of more than two channels, counted from 1. */
  public Enroller channels(int left, int right) {
    ears = Optional.of(new ChannelChoice(left, right));
    return this;
  }

  /** Sets where the paper's weighting hears dry audio. It is an anechoic KEMAR otherwise. */
  public Enroller room(Path sofaOrFolder) {
    room = Optional.of(sofaOrFolder);
    return this;
  }

  /** Fits only the configured weightings, and keeps the rest of the model of this name or file. */
  public Enroller base(String nameOrFile) {
    base = Optional.of(nameOrFile);
    return this;
  }

  /** Sets the seed of all random choices, which is 1 otherwise. */
  public Enroller seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /** Fits the model. The builder's receiver of warnings is told of poor takes. */
  public SourceModel enrol() {
    if (takes.isEmpty()) {
      throw new SettingException("there is nothing to enrol; add a recording first");
    }
    // Every preset's weightings are enrolled, so it is no news if the classic ones take a setting.
    try (Wiring wiring = draft.quiet().open()) {
      return enrol(wiring, draft.warnings());
    }
  }

  private SourceModel enrol(Wiring wiring, Consumer<String> warnings) {
    int rate = wiring.periphery().layout().sampleRate();
    Optional<SourceModel> start = base.map(name -> new SourceModel(name, wiring.model(name)));
    Optional<Room> place = room.map(path -> Room.read(path, rate, warnings));
    List<Clip> clips =
        takes.stream()
            .map(
                take -> Takes.cleaned(take.name(), take.atRate().apply(rate), ears, rate, warnings))
            .toList();
    String name = names.size() == 1 ? names.get(0) : "the audio given";
    start.ifPresent(known -> known.model().requireFrontend(wiring.periphery().layout()));
    Fitter fitter =
        new Fitter(
            wiring.periphery(),
            enrolment ->
                start
                    .map(known -> added(known, wiring, enrolment))
                    .orElseGet(() -> wiring.enrolForAll(enrolment)),
            place,
            seed);
    Wiring usual = wiring.preset(Presets.DEFAULT);
    ToDoubleFunction<Ears> speech =
        clip ->
            Engine.hear(usual.chain(), clip, rate, results -> {}).get(0).main().belief().presence();
    SourceModel.Kind found =
        kind.or(() -> start.map(SourceModel::kind))
            .orElseGet(() -> fitter.kindOf(name, clips, speech));
    SourceModel model = VoiceSample.addedTo(fitter.enrol(name, clips, found), clips, rate);
    Takes.warnIfShort(name, clips, rate, warnings);
    for (int i = 0; found == SourceModel.Kind.SPEECH && i < clips.size(); i++) {
      Takes.warnIfDrowned(takes.get(i).name(), clips.get(i), rate, warnings);
    }
    return model;
  }

  /**
   * Returns a model's tensors, with new ones for the chosen weightings and their classic stand-ins.
   */
  private static Map<String, Tensor> added(SourceModel base, Wiring wiring, Enrolment enrolment) {
    Map<String, Tensor> tensors = new HashMap<>(base.model().tensors());
    tensors.putAll(
        wiring.withWeightings(wiring.forOneStage().plugins(Stage.WEIGHTING)).enrol(enrolment));
    return tensors;
  }
}
