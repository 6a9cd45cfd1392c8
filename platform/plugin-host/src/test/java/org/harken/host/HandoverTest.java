package org.harken.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.harken.api.Adaptation;
import org.harken.api.AdaptationPlugin;
import org.harken.api.Blueprint;
import org.harken.api.Expectation;
import org.harken.api.HarkenException;
import org.harken.api.Offer;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.junit.jupiter.api.Test;

class HandoverTest {
  private record Named(String name) implements AdaptationPlugin {
    @Override
    public Blueprint<Adaptation> prepare(Setup setup) {
      return Blueprint.stateless(setup, Expectation::start);
    }
  }

  private final Map<Path, Version> folder = new TreeMap<>();
  private final Handover handover = new Handover(this::subscriber);
  private Predicate<List<String>> works = names -> true;
  private List<String> running = List.of();
  private long bundles;

  private void subscriber(List<Offer> offers) {
    List<String> names = offers.stream().map(offer -> offer.plugin().name()).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new HarkenException("a duplicate");
    }
    if (names.stream().anyMatch(name -> name.startsWith("bad")) || !works.test(names)) {
      throw new HarkenException("it does not work");
    }
    running = offers.stream().map(offer -> offer.plugin().name() + "@" + offer.origin()).toList();
  }

  private void put(String jar, String name) {
    Offer offer = new Offer(Stage.ADAPTATION, new Named(name), jar);
    folder.put(Path.of(jar), Version.of(++bundles, List.of(offer)));
  }

  @Test
  void badJarsDoNotBlockGoodOnes() {
    put("a", "bad-1");
    put("b", "good");
    put("c", "bad-2");
    put("d", "fine");

    assertThat(handover.moveTo(folder)).containsOnlyKeys(Path.of("a"), Path.of("c"));
    assertThat(running).containsExactly("good@b", "fine@d");
  }

  @Test
  void ofTwoNewDuplicatesTheFirstByNameIsTaken() {
    put("a", "twin");
    put("b", "twin");
    put("c", "other");

    assertThat(handover.moveTo(folder)).isEqualTo(Map.of(Path.of("b"), "a duplicate"));
    assertThat(running).containsExactly("twin@a", "other@c");
  }

  @Test
  void aJarInUseCanBeReplacedUnderAnotherFileNameBesideBadJars() {
    put("cue-1.0", "cue");
    handover.moveTo(folder);
    works = names -> names.contains("cue");
    folder.clear();
    put("a", "bad-1");
    put("cue-1.1", "cue");
    put("z", "bad-2");

    assertThat(handover.moveTo(folder)).containsOnlyKeys(Path.of("a"), Path.of("z"));
    assertThat(running).containsExactly("cue@cue-1.1");
  }

  @Test
  void changesThatNeedEachOtherArriveTogetherBesideABadJar() {
    works = names -> names.contains("stage") == names.contains("weights");
    put("a", "stage");
    put("b", "bad");
    put("c", "weights");

    assertThat(handover.moveTo(folder)).containsOnlyKeys(Path.of("b"));
    assertThat(running).containsExactly("stage@a", "weights@c");
  }

  @Test
  void aRefusedRemovalGoesThroughOnceThePluginIsNoLongerNeeded() {
    put("a", "cue");
    handover.moveTo(folder);
    works = names -> names.contains("cue");
    folder.clear();
    assertThat(handover.moveTo(folder).get(Path.of("a"))).startsWith("it was removed, but stays");
    assertThat(handover.accepted()).containsOnlyKeys(Path.of("a"));

    works = names -> true;
    assertThat(handover.moveTo(folder)).isEmpty();
    assertThat(running).isEmpty();
  }
}
