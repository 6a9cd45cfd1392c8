package org.harken.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import org.harken.io.audio.AudioInput;
import org.harken.io.audio.Encoding;

/** A sound card's input, as Java Sound offers it. */
public record CaptureDevice(int number, Mixer.Info info) {
  private static final int BUFFER_SECONDS = 2;

  /** Returns the devices that can record, numbered from 1. */
  public static List<CaptureDevice> all() {
    List<CaptureDevice> devices = new ArrayList<>();
    for (Mixer.Info info : AudioSystem.getMixerInfo()) {
      if (AudioSystem.getMixer(info).isLineSupported(new Line.Info(TargetDataLine.class))) {
        devices.add(new CaptureDevice(devices.size() + 1, info));
      }
    }
    return devices;
  }

  /** Returns the device that has a number or a name, or the only one with a text in its name. */
  public static CaptureDevice named(String text) {
    List<CaptureDevice> all = all();
    String part = text.toLowerCase(Locale.ROOT);
    List<CaptureDevice> exact =
        all.stream()
            .filter(
                device ->
                    text.equals(String.valueOf(device.number()))
                        || text.equalsIgnoreCase(device.name()))
            .toList();
    List<CaptureDevice> found =
        exact.isEmpty() && !text.matches("\\d+")
            ? all.stream()
                .filter(device -> device.name().toLowerCase(Locale.ROOT).contains(part))
                .toList()
            : exact;
    if (found.size() != 1) {
      String known =
          all.isEmpty()
              ? "this machine has none"
              : all.stream()
                  .map(device -> device.number() + " " + device.name())
                  .collect(Collectors.joining(", ", "choose by number from ", ""));
      throw new SettingException(
          "%s capture device matches '%s'; %s"
              .formatted(found.isEmpty() ? "no" : "more than one", text, known));
    }
    return found.get(0);
  }

  public String name() {
    return info.getName();
  }

  /** Starts to record 16-bit samples. */
  public AudioInput open(int rate, int channels, Consumer<String> warnings) {
    AudioFormat format = new AudioFormat(rate, 16, channels, true, false);
    try {
      TargetDataLine line = AudioSystem.getTargetDataLine(format, info);
      // This checks the rate and the channels before they size a buffer.
      AudioInput input =
          AudioInput.openRaw(
              new LineStream(line, name(), warnings),
              name(),
              rate,
              channels,
              Encoding.S16LE,
              warnings);
      line.open(format, BUFFER_SECONDS * rate * format.getFrameSize());
      line.start();
      return input;
    } catch (LineUnavailableException | IllegalArgumentException | SecurityException e) {
      throw new HarkenException(
          "%s can't record %s channels at %s Hz (%s); check that it is free, or try another --rate or --channel-count"
              .formatted(name(), channels, rate, e.getMessage()),
          e);
    }
  }
}
