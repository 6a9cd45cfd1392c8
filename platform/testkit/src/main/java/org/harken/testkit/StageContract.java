package org.harken.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Blueprint;
import org.harken.api.Example;
import org.harken.api.Layout;
import org.harken.api.Model;
import org.harken.api.ModelLibrary;
import org.harken.api.Passage;
import org.harken.api.PassageListener;
import org.harken.api.Setup;
import org.harken.api.Stage;
import org.harken.api.StagePlugin;
import org.harken.api.Trainer;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;

/**
 * What Harken expects of every stage of the pipeline.
 *
 * @param <P> the kind of processor
 */
public abstract class StageContract<P> extends PluginContract {
  private static final int EXAMPLES = 4;
  private static final int STREAMS = 4;

  private final Map<String, Model> models = new HashMap<>();

  StageContract(Stage stage) {
    super(stage);
  }

  @Override
  protected abstract StagePlugin<P> plugin();

  /** Returns the values of parameters, by name. Those left out have their defaults. */
  protected Map<String, String> values() {
    return Map.of();
  }

  /**
   * Returns what the earlier stages give: by default {@link Signals#layout}, with the 34 cues of
   * {@code ccf-ild} from the localiser on and 72 directions after it.
   */
  protected Layout layout() {
    return Signals.layout().withCues("ccf-ild", 34).withGrid(new AzimuthGrid(72));
  }

  /**
   * Returns a model that the plugin asks for: by default that of an installed library, or else an
   * untrained one from the plugin's trainer.
   */
  protected Model model(String name) {
    return ServiceLoader.load(ModelLibrary.class, plugin().getClass().getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(library -> library.models().contains(name))
        .findFirst()
        .map(library -> library.load(name))
        .or(() -> plugin().trainer(setup()).map(this::untrained))
        .orElseThrow(() -> new AssertionError("no model is named " + name + "; override model()"));
  }

  /** Prepares the plugin, for tests of its own too. */
  protected final Blueprint<P> prepare() {
    return plugin().prepare(setup());
  }

  /**
   * Returns a made-up window for tests of a weighting or fusion: the ratemap of noise, random cues,
   * and posteriors that lean to one direction. Its arrays are new, so a test may fill them in.
   */
  protected final Window window(long seed) {
    return staged(Scene.noise(heard(prepare()), seed)).window();
  }

  /** The blueprint adds to the layout what its stage should, and changes nothing else. */
  @Test
  public void declaresWhatItGives() {
    checkLayout(prepare().gives());
  }

  /** The output has the declared shape, and its values are finite and in range. */
  @Test
  public void givesFiniteValuesOfTheDeclaredShape() {
    Blueprint<P> blueprint = prepare();
    Output.requireFinite(stream(blueprint, pieces(noise(blueprint, 1))));
  }

  /** Digital silence gives no NaN or infinity, at the time or after it. */
  @Test
  public void survivesSilence() {
    Blueprint<P> blueprint = prepare();
    List<Scene> pieces = new ArrayList<>(List.of(staged(Scene.silence(heard(blueprint)))));
    Scene sound = noise(blueprint, 1);
    // In mid-stream every hop completes a frame, which holds for the sound after its first frame.
    pieces.add(sound.slice(Scene.endOfFrames(sound.layout(), 1), sound.ears().length()));
    Output.requireFinite(stream(blueprint, pieces));
  }

  /** A recording at a low rate, whose top bands are not audible, gives finite values too. */
  @Test
  public void survivesEmptyBands() {
    Blueprint<P> blueprint = prepare();
    Scene scene = noise(blueprint, 1);
    Output.requireFinite(
        stream(blueprint, List.of(scene.withAudibleBands((scene.layout().bands() + 1) / 2))));
  }

  /** The input, which other stages read too, is not written to. */
  @Test
  public void leavesItsInputAlone() {
    Blueprint<P> blueprint = prepare();
    Scene scene = noise(blueprint, 1);
    int before = scene.checksum();
    stream(blueprint, List.of(scene));
    assertEquals(before, scene.checksum(), "the plugin wrote to its input");
  }

  /** A stream gives the same whether it runs alone, in turn with another, or beside others. */
  @Test
  public void keepsStreamsApart() {
    Blueprint<P> blueprint = prepare();
    List<Scene> own = pieces(noise(blueprint, 1));
    List<Scene> others = pieces(noise(blueprint, 2));
    List<float[]> alone = stream(blueprint, own).stream().map(float[]::clone).toList();

    P first = blueprint.open();
    P second = blueprint.open();
    List<float[]> inTurn = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      process(blueprint, second, others.get(i));
      inTurn.addAll(process(blueprint, first, own.get(i)));
    }
    Output.requireSame(alone, inTurn, "in turn with another stream");

    IntStream.range(0, STREAMS)
        .parallel()
        .mapToObj(i -> stream(blueprint, own))
        .forEach(beside -> Output.requireSame(alone, beside, "beside other threads"));
  }

  /** Runs a processor on the next piece, checks the output's shape and range, and returns it. */
  abstract List<float[]> process(Blueprint<P> blueprint, P processor, Scene piece);

  void checkLayout(Layout gives) {
    assertEquals(layout(), gives, "this stage must hand on the layout that it is given");
  }

  /** Returns the layout of the stage's input. */
  Layout heard(Blueprint<P> blueprint) {
    return layout();
  }

  /** Gives a processor the passage of its next window, if it wants one. */
  static void announce(Object processor, Scene piece) {
    if (processor instanceof PassageListener listener) {
      int frames = piece.window().frames();
      listener.hear(
          new Passage(
              piece.layout(),
              0,
              new double[frames],
              () -> piece.ears().slice(0, Scene.endOfFrames(piece.layout(), frames))));
    }
  }

  /** Adds to a scene what only some stages need. */
  Scene staged(Scene scene) {
    return scene;
  }

  final Setup setup() {
    return new Setup(layout(), values(), name -> models.computeIfAbsent(name, this::model));
  }

  final Scene noise(Blueprint<P> blueprint, long seed) {
    return staged(Scene.noise(heard(blueprint), seed));
  }

  final List<float[]> stream(Blueprint<P> blueprint, List<Scene> pieces) {
    P processor = blueprint.open();
    List<float[]> output = new ArrayList<>();
    pieces.forEach(piece -> output.addAll(process(blueprint, processor, piece)));
    plugin().closeStream(processor);
    return output;
  }

  /** Cuts a scene into pieces of 1, 2, 7 and 30 frames: a window may be as short as one. */
  private static List<Scene> pieces(Scene scene) {
    List<Scene> pieces = new ArrayList<>();
    int from = 0;
    for (int frames : new int[] {1, 3, 10, Scene.FRAMES}) {
      int to = Scene.endOfFrames(scene.layout(), frames);
      pieces.add(scene.slice(from, to));
      from = to;
    }
    return pieces;
  }

  private <L> Model untrained(Trainer<L> trainer) {
    List<L> lessons = new ArrayList<>();
    for (int seed = 0; seed < EXAMPLES; seed++) {
      Scene scene = staged(Scene.noise(layout(), seed));
      Optional<Azimuth> truth = Optional.of(new Azimuth(30.0 * seed));
      lessons.add(trainer.study(new Example(scene.window(), scene.ones(), truth, scene::ones)));
    }
    return trainer.start(lessons, 1);
  }
}
