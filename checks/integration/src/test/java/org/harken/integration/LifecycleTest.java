package org.harken.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Tracker;
import org.harken.api.Adaptation;
import org.harken.api.Blueprint;
import org.harken.api.Ears;
import org.harken.api.Parameter;
import org.harken.api.Passage;
import org.harken.api.PassageListener;
import org.harken.api.Setup;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plugin is told besides its windows: files, passages, and when to let go. */
class LifecycleTest {
  private static final Ears SOUND = Sounds.from(30, 5);

  @TempDir Path folder;
  private final List<String> events = new ArrayList<>();
  private final List<Passage> passages = new ArrayList<>();

  private final class Watcher implements WeightingPlugin {
    private final Parameter table = Parameter.file("table", "any file");
    private final Parameter label = Parameter.text("label", "none", "any text");

    private final class Listening implements Weighting, PassageListener {
      @Override
      public void hear(Passage passage) {
        passages.add(passage);
      }

      @Override
      public Weights weigh(Window window, Weights earlier, Adaptation adaptation) {
        return earlier;
      }
    }

    @Override
    public String name() {
      return "watcher";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(table, label);
    }

    @Override
    public Blueprint<Weighting> prepare(Setup setup) {
      events.add(
          "prepare " + setup.text(label) + setup.file(table).map(file -> " " + file).orElse(""));
      return new Blueprint<>(setup.layout(), Listening::new);
    }

    @Override
    public void closeStream(Weighting processor) {
      events.add("close");
    }

    @Override
    public void release(Blueprint<Weighting> blueprint) {
      events.add("release");
    }
  }

  private Harken.Builder builder() {
    return Harken.builder().config("paper").plugin(new Watcher()).set("weighting", "watcher");
  }

  @Test
  void eachStreamIsClosedOnceAndBeforeItsBlueprintIsReleased() {
    try (Harken harken = builder().build();
        Tracker open = harken.tracker(Sounds.RATE)) {
      harken.locate(SOUND, Sounds.RATE);
      open.push(SOUND);
      harken.set("weighting.label", "Second, Go");
      open.push(SOUND);
      harken.unset("weighting.label");
    }

    assertThat(events)
        .containsExactly(
            "prepare none",
            "close",
            "prepare Second, Go",
            "close",
            "release",
            "prepare none",
            "close",
            "release",
            "release");
  }

  @Test
  void whatAFailedBuildPreparedIsReleased() {
    assertThatThrownBy(() -> builder().target("nobody").build()).hasMessageContaining("nobody");

    assertThat(events).containsExactly("prepare none", "release");
  }

  @Test
  void aFileIsFoundBesideItsSettingsAndReadAgainWhenItChanges() throws IOException {
    Path table = Files.writeString(folder.resolve("table.txt"), "1");
    Path settings =
        Files.writeString(
            folder.resolve("a.properties"), "preset = paper\nweighting.table = table.txt\n");
    try (Harken harken = builder().config(settings).build()) {
      harken.set("window", "1");
      Files.writeString(table, "22");
      harken.set("window", "2");

      assertThat(events)
          .containsExactly("prepare none " + table, "prepare none " + table, "release");
      assertThatThrownBy(() -> harken.set("weighting.table", "lost.txt"))
          .hasMessageContaining("lost.txt, which is not a file");
    }
  }

  @Test
  void aPassageHasTheWindowsAudioTimesAndYaws() {
    try (Harken harken = builder().set("window", "0.2").build();
        Tracker tracker = harken.tracker(Sounds.RATE)) {
      tracker.push(SOUND.slice(0, 6400), 0);
      tracker.push(SOUND.slice(6400, 8000), 25);
    }

    Passage last = passages.get(4);
    assertThat(last.audio().right()).containsExactly(SOUND.slice(4640, 8000).right());
    assertThat(last.time(19)).isCloseTo(0.49, within(1e-9));
    assertThat(List.of(last.yaw(0), last.yaw(19))).containsExactly(0.0, 25.0);
  }

  @Test
  void targetsCanChangeInMidStream() {
    try (Harken harken = builder().build();
        Tracker tracker = harken.tracker(Sounds.RATE)) {
      tracker.push(SOUND);
      harken.setTargets(List.of("alarm", "baby"));

      assertThat(tracker.push(SOUND.slice(0, 1600)))
          .extracting(Localisation::target)
          .containsExactly("alarm", "baby");
      assertThat(events).containsExactly("prepare none", "close");
      harken.unset("target");
      assertThat(harken.targets()).containsExactly("speech");
    }
  }
}
