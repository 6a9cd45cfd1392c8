package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harken.api.Stage;
import org.harken.assembly.Catalogue;
import org.harken.assembly.Chain;
import org.harken.assembly.Settings;
import org.harken.assembly.Wiring;
import org.harken.lab.evaluate.Contender.Knowledge;

/** The systems that are compared. Stages that they have in common are one object, and run once. */
public final class Lineup {
  static final String NO_MODELS = "paper: no source models";
  static final String UBM = "paper: UBM";
  static final String ADAPTED = ", adapted";
  static final String KNOWN_MASKER = "paper: known masker";

  private final Catalogue catalogue;
  private final List<Contender> contenders = new ArrayList<>();

  /**
   * Wires the configurations, of which {@code paper} stands for all the systems of the paper.
   *
   * @param configs by name, in order
   * @param backgroundGiven whether the user chose the background, so that none is enrolled for it
   */
  public Lineup(Map<String, Settings> configs, Catalogue catalogue, boolean backgroundGiven) {
    this.catalogue = catalogue;
    configs.forEach(
        (name, settings) -> {
          Sources sources = new Sources(new Wiring(settings, catalogue, List.of()));
          // The paper's mixtures depend on level, so its UBM has to come from the same corpus.
          boolean refit =
              !backgroundGiven
                  && settings.background().equals("ubm")
                  && settings.plugins(Stage.WEIGHTING).contains("gmm");
          Knowledge usual = refit ? Knowledge.CORPUS_BACKGROUND : Knowledge.OWN_BACKGROUND;
          if (name.equals("paper")) {
            addThePapers(settings, sources, usual);
          } else {
            add(name, settings, sources, usual);
          }
        });
  }

  /** Returns the rate that scenes are best made at: that of the first system's front end. */
  public int rate() {
    return contenders.get(0).chain().layout().sampleRate();
  }

  List<Contender> contenders() {
    return contenders;
  }

  List<String> names() {
    return contenders.stream().map(Contender::name).toList();
  }

  private void addThePapers(Settings adapted, Sources sources, Knowledge usual) {
    Settings fixed = adapted.swapped(Map.of("adaptation", "none"));
    Settings unweighted = fixed.swapped(Map.of("weighting", "none"));
    String background =
        adapted.background().equals("ubm") ? UBM : "paper: background " + adapted.background();
    add(NO_MODELS, unweighted, sources, Knowledge.OWN_BACKGROUND);
    add(background, fixed, sources, usual);
    add(background + ADAPTED, adapted, sources, usual);
    add(KNOWN_MASKER, fixed, sources, Knowledge.MASKER);
    add(KNOWN_MASKER + ADAPTED, adapted, sources, Knowledge.MASKER);
    add("paper: oracle mask", unweighted, sources, Knowledge.ORACLE_MASK);
  }

  private void add(String name, Settings settings, Sources sources, Knowledge knowledge) {
    List<Chain> earlier = contenders.stream().map(Contender::chain).toList();
    Chain chain = new Wiring(settings.withTargets(List.of()), catalogue, earlier).chain();
    contenders.add(new Contender(name, chain, sources, knowledge));
  }
}
