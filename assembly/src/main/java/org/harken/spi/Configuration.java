package org.harken.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harken.Harken;
import org.harken.api.Enrolment;
import org.harken.api.ExtractorTrainer;
import org.harken.api.JointTrainer;
import org.harken.api.Model;
import org.harken.api.Offer;
import org.harken.api.Stage;
import org.harken.api.Tensor;
import org.harken.api.Trainer;
import org.harken.api.Voice;
import org.harken.api.VoiceTrainer;
import org.harken.assembly.Draft;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Link;
import org.harken.engine.chain.Periphery;

/**
 * Some settings and the plugins to run them with, as the lab and the commands need them. It is no
 * public API. Each part is built when first asked for, so enrolment and training need no model of a
 * later stage. Those that are derived from one share its plugins and prepared stages, and are
 * closed with it.
 */
public interface Configuration extends AutoCloseable {
  /** Returns what a builder has been told, with its plugins as they are now. */
  static Configuration of(Harken.Builder builder) {
    return Draft.of(builder).open();
  }

  /** Returns what a builder has been told now, for a job that takes its plugins later. */
  static Supplier<Configuration> later(Harken.Builder builder) {
    return Draft.of(builder)::open;
  }

  /** Returns the files that a builder's settings name, without loading anything. */
  static List<Path> files(Harken.Builder builder) {
    return Draft.of(builder).files();
  }

  /** Returns the settings of another builder, with these plugins. */
  Configuration like(Harken.Builder other);

  /** Returns a preset as it is. */
  Configuration preset(String name);

  /** Returns this with changes made as to a running system. */
  Configuration with(Map<String, String> changes);

  /** Returns this listening for other names or files. */
  Configuration withTargets(List<String> targets);

  /** Returns this with a stage as the baseline has it, which needs no model and does the least. */
  Configuration withPlain(Stage stage);

  /** Returns the settings that train one stage alone: those of the default, made to classic. */
  Configuration forOneStage();

  /** Returns the weightings that give the default's own its evidence. */
  List<String> mixtures();

  /** Returns the value of a key that every preset has, as it is run. */
  String setting(String key);

  /** Returns the names of a stage's plugins, as they are run. */
  List<String> plugins(Stage stage);

  /** Returns the names or files of the targets. */
  List<String> targets();

  /** Returns the plugins that settings can choose. */
  List<Offer> offers();

  /** Returns the receiver of warnings. */
  Consumer<String> warnings();

  /** Loads the model of a name or file. */
  Model model(String nameOrFile);

  /** Returns the stages from audio to features. */
  Periphery periphery();

  /** Returns the whole pipeline. */
  Chain chain();

  /** Returns the tensors that the chosen weightings fit to a source. */
  Map<String, Tensor> enrol(Enrolment enrolment);

  /** Returns those that they and the weightings of every preset fit. */
  Map<String, Tensor> enrolForAll(Enrolment enrolment);

  /** Returns the trainer of a stage's plugin, or of the last one if the stage has several. */
  Trainer<?> trainer(Stage stage);

  /** Returns the trainer of the model that the localiser, the weighting and the fusion share. */
  JointTrainer<?> jointTrainer(Optional<Model> start);

  /** Returns the stage that tells voices apart. */
  Link<Voice> voice();

  /** Returns the trainer of that stage. */
  VoiceTrainer<?> voiceTrainer();

  /** Returns the trainer of the extractor. */
  ExtractorTrainer<?> extractorTrainer();

  /**
   * Returns a stage's new model with a record of the stages that it was trained after: these, and
   * the localisers and weightings of some others.
   */
  Model recorded(Model model, Stage stage, List<Configuration> others);

  /** Releases the stages, and closes the source of plugins. */
  @Override
  void close();
}
