package org.harken.cli.bridge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harken.Audio;
import org.harken.Calibration;
import org.harken.Calibrator;
import org.harken.Enroller;
import org.harken.ModelFiles;
import org.harken.api.Azimuth;
import org.harken.api.SettingException;
import org.harken.api.SourceModel;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.audio.ChannelChoice;
import org.harken.io.room.Room;
import org.harken.io.text.Table;
import org.jspecify.annotations.Nullable;

/**
 * An enrolment or a calibration that Python drives. Saving is a request of its own, so that one
 * that was interrupted writes nothing.
 */
final class Fitting {
  private final List<Message> takes = new ArrayList<>();
  private Runnable saving = () -> {};

  /**
   * Adds a take. Its words are a file or folder, or else the rate of its arrays, and any azimuth.
   */
  void take(Message request) {
    takes.add(request);
  }

  /** Its words are the output, the seed, the kind, the base and the room. */
  void enrol(
      Message request,
      List<String> settings,
      @Nullable ChannelChoice ears,
      Consumer<String> warnings) {
    Path out =
        free(
            request.word(1),
            request.optional(5).map(Path::of).map(Room::files).orElse(List.of()),
            settings);
    Optional<SourceModel.Kind> kind = request.optional(3).map(Fitting::kind);
    Enroller enroller =
        Pipelines.builder(settings, warnings).enroller().seed((long) request.number(2));
    kind.ifPresent(enroller::kind);
    request.optional(4).ifPresent(enroller::base);
    request.optional(5).map(Path::of).ifPresent(enroller::room);
    Optional.ofNullable(ears).ifPresent(choice -> enroller.channels(choice.left(), choice.right()));
    takes.forEach(
        take -> file(take).ifPresentOrElse(enroller::add, () -> enroller.add(samples(take))));
    SourceModel model = enroller.enrol();
    saving = () -> ModelFiles.save(model, out);
  }

  /** Its words are the output, the seed, a table of takes and a head. It returns the findings. */
  List<String> calibrate(
      Message request,
      List<String> settings,
      @Nullable ChannelChoice ears,
      Consumer<String> warnings) {
    Optional<Path> table = request.optional(3).map(Path::of);
    Optional<Path> head = request.optional(4).map(Path::of);
    List<Path> inputs = new ArrayList<>(head.map(Room::files).orElse(List.of()));
    table.ifPresent(
        file -> {
          inputs.add(file);
          Table.read(file, List.of("file", "azimuth"), List.of())
              .forEach(row -> inputs.add(row.path("file")));
        });
    Path out = free(request.word(1), inputs, settings);
    Calibrator calibrator =
        Pipelines.builder(settings, warnings).calibrator().seed((long) request.number(2));
    table.ifPresent(calibrator::scenes);
    head.ifPresent(calibrator::head);
    Optional.ofNullable(ears)
        .ifPresent(choice -> calibrator.channels(choice.left(), choice.right()));
    for (Message take : takes) {
      if (take.optional(3).isPresent()) {
        Audio audio =
            file(take).map(file -> Audio.read(file, warnings)).orElseGet(() -> samples(take));
        calibrator.add(audio, new Azimuth(take.number(3)));
      } else {
        file(take).ifPresentOrElse(calibrator::add, () -> calibrator.add(samples(take)));
      }
    }
    Calibration calibration = calibrator.calibrate();
    saving = () -> calibration.save(out);
    return calibration.findings();
  }

  void save() {
    saving.run();
  }

  private Path free(String output, List<Path> inputs, List<String> settings) {
    Path out = Path.of(output);
    OutputFile.requireDistinct(out, inputs);
    OutputFile.requireDistinct(out, Pipelines.files(settings));
    OutputFile.requireDistinct(
        out, AudioFiles.expand(takes.stream().flatMap(take -> file(take).stream()).toList()));
    return out;
  }

  private static Optional<Path> file(Message take) {
    return take.optional(1).map(Path::of);
  }

  private static Audio samples(Message take) {
    return Audio.of(take.channels(), (int) take.number(2));
  }

  private static SourceModel.Kind kind(String word) {
    return Arrays.stream(SourceModel.Kind.values())
        .filter(kind -> kind.toString().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    "kind is one of "
                        + Arrays.toString(SourceModel.Kind.values())
                        + ", not '"
                        + word
                        + "'"));
  }
}
