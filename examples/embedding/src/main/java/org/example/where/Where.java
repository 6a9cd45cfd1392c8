package org.example.where;

import java.nio.file.Path;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.ModelFiles;

/** Usage: Where VOICE SCENE MODEL OUT.wav. Learns a voice, finds it in a scene and extracts it. */
public final class Where {
  public static void main(String[] args) {
    Audio take = Audio.read(Path.of(args[0]));
    float[] samples = take.channel(0);
    Audio voice = Audio.mono(samples, take.sampleRate());
    Path model = Path.of(args[2]);
    ModelFiles.save(Harken.builder().enroller().add(voice).enrol(), model);
    try (Harken harken = Harken.builder().target(model).build()) {
      Audio scene = Audio.read(Path.of(args[1]));
      System.out.println(
          harken.locate(scene).azimuth().map(at -> at.degrees() + "").orElse("absent"));
      harken.extract(scene).write(Path.of(args[3]));
    }
  }
}
