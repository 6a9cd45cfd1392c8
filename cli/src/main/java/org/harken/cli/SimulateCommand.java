package org.harken.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harken.Audio;
import org.harken.Harken;
import org.harken.Locator;
import org.harken.api.Azimuth;
import org.harken.api.SettingException;
import org.harken.io.OutputFile;
import org.harken.io.text.CsvWriter;
import org.harken.lab.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harken simulate}. */
@Command(
    name = "simulate",
    description = "Write labelled training scenes, for a network of your own.")
final class SimulateCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder, for the audio and scenes.csv.")
  private Path out = Path.of("");

  @Option(
      names = "--count",
      paramLabel = "N",
      required = true,
      description = "The number of scenes.")
  private int count;

  @Option(
      names = "--speech",
      paramLabel = "DIR",
      required = true,
      description = "Dry speech, one file for each talker.")
  private List<Path> speech = new ArrayList<>();

  @Option(
      names = "--head",
      paramLabel = "SOFA",
      description = "An anechoic head, or a folder of them. Default: KEMAR.")
  private List<Path> heads = new ArrayList<>();

  @Option(
      names = "--sounds",
      paramLabel = "FILE-or-DIR",
      description = "Dry sounds other than speech, beside the synthetic ones.")
  private List<Path> sounds = new ArrayList<>();

  @Option(
      names = "--features",
      description =
          "Also write each scene's stage outputs and true weights as .npy, in a folder of its name.")
  private boolean features;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private long seed = 1;

  @Mixin private final PipelineOptions pipeline;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    if (count < 1) {
      throw new SettingException("--count can't be " + count + "; it takes 1 or more");
    }
    String[] present = out.toFile().list();
    if (present != null && present.length > 0) {
      throw new SettingException(out + " is not empty; give --out a new folder");
    }
    StringBuilder list = new StringBuilder();
    CsvWriter csv = new CsvWriter(list);
    csv.row("file", "azimuth");
    Simulation.Builder material = Simulation.of(pipeline.builder()).seed(seed);
    heads.forEach(material::head);
    speech.forEach(material::speech);
    sounds.forEach(material::sounds);
    try (Simulation simulation = material.open();
        Harken harken = pipeline.harken()) {
      FeatureFiles.makeFolder(out);
      try (Progress progress = terminal.progress("scenes", count);
          InOrder<Integer, List<Object>> rows =
              new InOrder<>(
                  IntStream.range(0, count).boxed().toList(),
                  pipeline.threads(),
                  (index, helpers) -> write(simulation.scene(index), index, harken))) {
        while (rows.hasNext()) {
          csv.row(rows.next());
          progress.step();
        }
      }
    }
    OutputFile.write(
        out.resolve("scenes.csv"),
        stream -> stream.write(list.toString().getBytes(StandardCharsets.UTF_8)));
    terminal
        .out()
        .println(Terminal.oneLine(out.resolve("scenes.csv") + " lists " + count + " scenes"));
  }

  private List<Object> write(Simulation.Sample scene, int index, Harken harken) {
    String name = "%06d".formatted(index);
    Audio audio = scene.audio();
    audio.write(out.resolve(name + ".wav"));
    if (features) {
      try (FeatureFiles files =
              new FeatureFiles(out.resolve(name), List.of(), harken.layout(), harken.targets());
          Locator locator = harken.locator(audio.sampleRate(), warning -> {})) {
        locator.observe(files::add);
        locator.push(audio.ears());
        locator.finish();
        Arrays.stream(scene.trueWeights().values())
            .forEach(files.open("true-weights", harken.layout().bands())::append);
        files.commit();
      }
    }
    return List.of(name + ".wav", scene.azimuth().<Object>map(Azimuth::degrees).orElse("absent"));
  }
}
