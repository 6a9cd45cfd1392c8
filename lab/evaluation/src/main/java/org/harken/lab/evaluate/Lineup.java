package org.harken.lab.evaluate;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harken.api.SettingException;
import org.harken.api.Stage;
import org.harken.assembly.Catalogue;
import org.harken.assembly.Chain;
import org.harken.assembly.Fallback;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.lab.evaluate.Contender.Knowledge;

/** The systems that are compared. Stages that they have in common are one object, and run once. */
public final class Lineup implements AutoCloseable {
  static final String NO_MODELS = "paper: no source models";
  static final String UBM = "paper: UBM";
  static final String ADAPTED = ", adapted";
  private static final String KNOWN_MASKER = "paper: known masker";
  private static final String NONE = "none";

  private final Catalogue catalogue;
  private final List<Contender> contenders = new ArrayList<>();
  private final List<Contender> illustrated = new ArrayList<>();
  private final List<Wiring> wirings = new ArrayList<>();
  private final List<String> compared = new ArrayList<>();

  /**
   * Wires the configurations, of which {@code paper} stands for all the systems of the paper.
   *
   * @param configs by name, in order
   * @param backgroundGiven whether the user chose the background, so that none is enrolled for it
   */
  public Lineup(
      Map<String, Settings> configs,
      Catalogue catalogue,
      boolean backgroundGiven,
      Consumer<String> warnings) {
    this.catalogue = catalogue;
    configs.forEach(
        (name, settings) -> {
          try {
            addConfig(name, Fallback.build(settings, this::tried, warnings), backgroundGiven);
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
        contenders.stream().map(each -> each.chain().layout().sampleRate()).distinct().toList();
    if (rates.size() > 1) {
      throw new SettingException(
          "the configurations hear at different rates, " + rates + " Hz; evaluate them one by one");
    }
    return rates.get(0);
  }

  List<Contender> contenders() {
    return contenders;
  }

  /** Returns each configuration before and after adaptation, for a picture of its weights. */
  List<Contender> illustrated() {
    return illustrated;
  }

  /** Returns the system that stands for each configuration. */
  List<String> compared() {
    return compared;
  }

  @Override
  public void close() {
    Lists.reverse(wirings).forEach(Wiring::close);
  }

  private Wiring wiring(Settings settings, List<Chain> earlier) {
    Wiring wiring = new Wiring(settings, catalogue, earlier);
    wirings.add(wiring);
    return wiring;
  }

  List<String> names() {
    return contenders.stream().map(Contender::name).toList();
  }

  private Settings tried(Settings settings) {
    try (Wiring wiring = new Wiring(settings, catalogue, List.of())) {
      wiring.chain();
      return settings;
    }
  }

  private void addConfig(String name, Settings settings, boolean backgroundGiven) {
    Sources sources = new Sources(wiring(settings, List.of()));
    // The paper's mixtures depend on level, so its UBM has to come from the same corpus.
    boolean refit =
        !backgroundGiven
            && settings.background().equals("ubm")
            && settings.plugins(Stage.WEIGHTING).contains("gmm");
    Knowledge usual = refit ? Knowledge.CORPUS_BACKGROUND : Knowledge.OWN_BACKGROUND;
    if (name.equals("paper")) {
      addThePapers(settings, sources, usual);
    } else {
      addOne(name, settings, sources, usual);
    }
  }

  private void addOne(String name, Settings settings, Sources sources, Knowledge usual) {
    Contender contender = add(name, settings, sources, usual);
    compared.add(name);
    if (!settings.plugins(Stage.ADAPTATION).contains(NONE)
        && !settings.plugins(Stage.WEIGHTING).equals(List.of("recurrent"))) {
      illustrated.add(
          new Contender(
              name + ", not adapted", chain(without(Stage.ADAPTATION, settings)), sources, usual));
    }
    illustrated.add(contender);
  }

  private void addThePapers(Settings adapted, Sources sources, Knowledge usual) {
    Settings fixed = without(Stage.ADAPTATION, adapted);
    Settings unweighted = without(Stage.WEIGHTING, fixed);
    String background =
        adapted.background().equals("ubm") ? UBM : "paper: background " + adapted.background();
    add(NO_MODELS, unweighted, sources, Knowledge.OWN_BACKGROUND);
    illustrated.add(add(background, fixed, sources, usual));
    illustrated.add(add(background + ADAPTED, adapted, sources, usual));
    compared.add(background + ADAPTED);
    add(KNOWN_MASKER, fixed, sources, Knowledge.MASKER);
    add(KNOWN_MASKER + ADAPTED, adapted, sources, Knowledge.MASKER);
    add("paper: oracle mask", unweighted, sources, Knowledge.ORACLE_MASK);
  }

  private Contender add(String name, Settings settings, Sources sources, Knowledge knowledge) {
    Contender contender = new Contender(name, chain(settings), sources, knowledge);
    contenders.add(contender);
    return contender;
  }

  private Chain chain(Settings settings) {
    List<Chain> earlier = contenders.stream().map(Contender::chain).toList();
    return wiring(settings.withTargets(List.of()), earlier).chain();
  }

  private Settings without(Stage stage, Settings settings) {
    return settings.swapped(Map.of(stage.toString(), NONE), catalogue);
  }
}
