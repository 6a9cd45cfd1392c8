package org.harken.api;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a plugin is told before any audio flows. */
public final class Setup {
  private final Layout layout;
  private final Map<String, String> values;
  private final Function<String, Model> models;
  private final Optional<Model> start;

  /**
   * Makes a setup.
   *
   * @param layout what the earlier stages give
   * @param values by parameter name; a parameter that is left out has its default
   * @param models finds a model by name, for instance {@link ModelLibrary#load}
   */
  public Setup(Layout layout, Map<String, String> values, Function<String, Model> models) {
    this(layout, values, models, Optional.empty());
  }

  private Setup(
      Layout layout,
      Map<String, String> values,
      Function<String, Model> models,
      Optional<Model> start) {
    this.start = start;
    this.layout = layout;
    this.values = Map.copyOf(values);
    this.models = models;
  }

  /** Returns what the earlier stages give. */
  public Layout layout() {
    return layout;
  }

  /** Returns this setup for a training that goes on from a model. */
  public Setup startingFrom(Model trained) {
    return new Setup(layout, values, models, Optional.of(trained));
  }

  /**
   * Returns the model that a training goes on from. A {@link Trainer} is simply handed it in place
   * of what {@link Learner#start} gives. A {@link JointTrainer} must take it from here, and may
   * grow it to fit the layout.
   */
  public Optional<Model> start() {
    return start;
  }

  /** Returns the value of a {@link Parameter#number}. */
  public double number(Parameter parameter) {
    return Double.parseDouble(text(parameter));
  }

  /** Returns the value of a {@link Parameter#integer}. */
  public int integer(Parameter parameter) {
    return Integer.parseInt(text(parameter));
  }

  /** Returns the value of a {@link Parameter#choice}. */
  public String choice(Parameter parameter) {
    return text(parameter).toLowerCase(Locale.ROOT);
  }

  /** Loads the value of a {@link Parameter#model}. */
  public Model model(Parameter parameter) {
    return models.apply(text(parameter));
  }

  /**
   * Returns the value of a {@link Parameter#file}, unless none was given.
   *
   * @throws SettingException if there is no such file
   */
  public Optional<Path> file(Parameter parameter) {
    Optional<Path> file =
        Optional.of(text(parameter)).filter(name -> !name.isEmpty()).map(Path::of);
    if (file.filter(named -> !Files.isRegularFile(named)).isPresent()) {
      throw new SettingException(
          parameter.name() + " names " + file.get() + ", which is not a file");
    }
    return file;
  }

  /** Returns the value of a {@link Parameter#text}, or of any other as it was written. */
  public String text(Parameter parameter) {
    String value = values.getOrDefault(parameter.name(), parameter.defaultValue());
    parameter.check(value);
    return value;
  }
}
