package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.lab.evaluate.SystemUnderTest.Knowledge;
import org.harken.spi.Configuration;

/** The systems that are compared. Stages that they have in common are one object, and run once. */
public final class Lineup {
  static final String NO_MODELS = "paper: no source models";
  static final String UBM = "paper: UBM";
  static final String ADAPTED = ", adapted";

  private static final String KNOWN_MASKER = "paper: known masker";
  private static final String BACKGROUND = "background";

  private final List<SystemUnderTest> systems = new ArrayList<>();
  private final List<SystemUnderTest> illustrated = new ArrayList<>();
  private final List<String> compared = new ArrayList<>();

  /**
   * Wires the configurations, of which {@code paper} stands for all the systems of the paper.
   *
   * @param configs by name, in order
   * @param backgroundGiven whether the user chose the background, so that none is enrolled for it
   */
  public Lineup(Map<String, Configuration> configs, boolean backgroundGiven) {
    configs.forEach(
        (name, configuration) -> {
          try {
            addConfig(name, configuration, backgroundGiven);
          } catch (SettingException e) {
            throw new SettingException("in " + name + ": " + e.getMessage());
          }
        });
  }

  /**
   * Returns the rate of the front ends, which scenes are made at.
   *
   * @throws SettingException if they differ
   */
  public int rate() {
    List<Integer> rates =
        systems.stream().map(each -> each.chain().layout().sampleRate()).distinct().toList();
    if (rates.size() > 1) {
      throw new SettingException(
          "the configurations hear at different rates, " + rates + " Hz; evaluate them one by one");
    }
    return rates.get(0);
  }

  List<SystemUnderTest> systems() {
    return systems;
  }

  /** Returns each configuration before and after adaptation, for a picture of its weights. */
  List<SystemUnderTest> illustrated() {
    return illustrated;
  }

  /** Returns the system that stands for each configuration. */
  List<String> compared() {
    return compared;
  }

  List<String> names() {
    return systems.stream().map(SystemUnderTest::name).toList();
  }

  private void addConfig(String name, Configuration configuration, boolean backgroundGiven) {
    Sources sources = new Sources(configuration);
    // The paper's mixtures depend on level, so its UBM has to come from the same corpus.
    boolean refit =
        !backgroundGiven
            && configuration.setting(BACKGROUND).equals("ubm")
            && configuration
                .plugins(Stage.WEIGHTING)
                .containsAll(configuration.preset("paper").plugins(Stage.WEIGHTING));
    Knowledge usual = refit ? Knowledge.CORPUS_BACKGROUND : Knowledge.OWN_BACKGROUND;
    if (name.equals("paper")) {
      addThePapers(configuration, sources, usual);
    } else {
      addOne(name, configuration, sources, usual);
    }
  }

  private void addOne(String name, Configuration configuration, Sources sources, Knowledge usual) {
    SystemUnderTest system = add(name, configuration, sources, usual);
    compared.add(name);
    // The default's own weighting adapts nothing.
    if (!isAs("baseline", Stage.ADAPTATION, configuration)
        && !isAs("default", Stage.WEIGHTING, configuration)) {
      Configuration fixed = configuration.withPlain(Stage.ADAPTATION);
      illustrated.add(new SystemUnderTest(name + ", not adapted", fixed, sources, usual));
    }
    illustrated.add(system);
  }

  private static boolean isAs(String preset, Stage stage, Configuration configuration) {
    return configuration.plugins(stage).equals(configuration.preset(preset).plugins(stage));
  }

  private void addThePapers(Configuration adapted, Sources sources, Knowledge usual) {
    Configuration fixed = adapted.withPlain(Stage.ADAPTATION);
    Configuration unweighted = fixed.withPlain(Stage.WEIGHTING);
    String own = adapted.setting(BACKGROUND);
    String background = own.equals("ubm") ? UBM : "paper: background " + own;
    add(NO_MODELS, unweighted, sources, Knowledge.OWN_BACKGROUND);
    illustrated.add(add(background, fixed, sources, usual));
    illustrated.add(add(background + ADAPTED, adapted, sources, usual));
    compared.add(background + ADAPTED);
    add(KNOWN_MASKER, fixed, sources, Knowledge.MASKER);
    add(KNOWN_MASKER + ADAPTED, adapted, sources, Knowledge.MASKER);
    add("paper: oracle mask", unweighted, sources, Knowledge.ORACLE_MASK);
  }

  private SystemUnderTest add(
      String name, Configuration configuration, Sources sources, Knowledge knowledge) {
    SystemUnderTest system = new SystemUnderTest(name, configuration, sources, knowledge);
    // Stages that do not fit are refused before any scene is made.
    system.chain();
    systems.add(system);
    return system;
  }
}
