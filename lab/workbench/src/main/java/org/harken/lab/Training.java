package org.harken.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.harken.Harken;
import org.harken.api.Model;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.api.Voice;
import org.harken.io.OutputFile;
import org.harken.io.audio.AudioFiles;
import org.harken.io.room.Room;
import org.harken.lab.simulate.Material;
import org.harken.lab.train.Plan;
import org.harken.lab.train.Subject;
import org.harken.lab.train.TrainingRun;
import org.harken.spi.Configuration;

/**
 * Trains a model on simulated scenes. A training that was interrupted resumes when it is run again.
 *
 * <pre>{@code
 * Training.of(Harken.builder()).head(robot).speech(talkers).train(Path.of("robot.safetensors"));
 * }</pre>
 */
public final class Training {
  private final Supplier<Configuration> pipeline;
  private final List<Path> heads = new ArrayList<>();
  private final List<Path> speech = new ArrayList<>();
  private final List<Path> sounds = new ArrayList<>();
  private Optional<String> from = Optional.empty();
  private Optional<String> teacher = Optional.empty();
  private Subject subject = Subject.ALL;
  private int examples = 30_000;
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private IntConsumer progress = done -> {};
  private Consumer<String> notes = note -> {};

  private Training(Supplier<Configuration> pipeline) {
    this.pipeline = pipeline;
  }

  /** Starts a training of the stages that a builder has chosen. It closes the builder's plugins. */
  public static Training of(Harken.Builder pipeline) {
    return new Training(Configuration.later(pipeline));
  }

  /**
   * Trains one stage alone, and not the model that the default's three stages share. Under the
   * default preset that stage is a classic one.
   */
  public Training only(Stage stage) {
    subject = Subject.of(stage);
    return this;
  }

  /** Goes on from the weights of a model, by its name in a library or its file. */
  public Training from(String nameOrFile) {
    from = Optional.of(nameOrFile);
    return this;
  }

  /** Lets a voice learn from the prints of another voice plugin, by its name. */
  public Training teacher(String plugin) {
    teacher = Optional.of(plugin);
    return this;
  }

  /**
   * Adds an anechoic head, or a folder of them. Each mention is drawn equally often. With none, the
   * bundled KEMAR is used.
   */
  public Training head(Path sofaOrFolder) {
    heads.addAll(Material.headsIn(List.of(sofaOrFolder)));
    return this;
  }

  /** Adds dry speech, one file for each talker. */
  public Training speech(Path fileOrFolder) {
    speech.add(fileOrFolder);
    return this;
  }

  /** Adds dry sounds other than speech. */
  public Training sounds(Path fileOrFolder) {
    sounds.add(fileOrFolder);
    return this;
  }

  /** Sets the number of scenes, which is 30,000 otherwise. */
  public Training examples(int count) {
    examples = count;
    return this;
  }

  /** Sets the seed of all random choices, which is 1 otherwise. */
  public Training seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /** Sets the number of threads, which changes no result. It is one a processor otherwise. */
  public Training threads(int count) {
    if (count < 1) {
      throw new SettingException("training needs 1 thread or more, not " + count);
    }
    threads = count;
    return this;
  }

  /** Sets the receivers of the number of rounds that are done, and of lines on how it goes. */
  public Training progress(IntConsumer roundsDone, Consumer<String> lines) {
    progress = roundsDone;
    notes = lines;
    return this;
  }

  /** Returns the number of rounds. */
  public int rounds() {
    return plan().rounds();
  }

  /** Writes the model, and returns its share of errors on material that was held out. */
  public double train(Path out) {
    Plan plan = plan();
    if (speech.isEmpty()) {
      throw new SettingException("training needs some speech");
    }
    heads.forEach(head -> OutputFile.requireDistinct(out, Room.files(head)));
    OutputFile.requireDistinct(out, AudioFiles.expand(speech));
    OutputFile.requireDistinct(out, AudioFiles.expand(sounds));
    OutputFile.requireDistinct(
        out, from.map(File::new).filter(File::isFile).map(File::toPath).stream().toList());
    try (Configuration given = pipeline.get()) {
      Optional<Model> start = from.map(given::model);
      Configuration trained = subject.isPartOfAll() ? given.forOneStage() : given;
      int rate =
          subject == Subject.VOICE ? Voice.SAMPLE_RATE : trained.periphery().layout().sampleRate();
      Material material = Material.read(heads, speech, sounds, rate, given.warnings());
      return new TrainingRun(plan, trained, material, start).run(out, threads, follower());
    }
  }

  private Plan plan() {
    return new Plan(subject, examples, seed, teacher);
  }

  private TrainingRun.Progress follower() {
    return new TrainingRun.Progress() {
      @Override
      public void resumed(int rounds) {
        notes.accept("resuming after round " + rounds);
      }

      @Override
      public void finished(int rounds, OptionalDouble heldOutError) {
        heldOutError.ifPresent(
            error -> notes.accept("round " + rounds + ": " + subject.score(error)));
        progress.accept(rounds);
      }
    };
  }
}
