package org.harken.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.harken.api.Adaptation;
import org.harken.api.Azimuth;
import org.harken.api.AzimuthGrid;
import org.harken.api.Belief;
import org.harken.api.Blueprint;
import org.harken.api.CausalFusion;
import org.harken.api.Cochleagram;
import org.harken.api.CueExtractor;
import org.harken.api.Cues;
import org.harken.api.Enrolment;
import org.harken.api.Framer;
import org.harken.api.Frontend;
import org.harken.api.Fusion;
import org.harken.api.Layout;
import org.harken.api.Localiser;
import org.harken.api.Model;
import org.harken.api.ModelLibrary;
import org.harken.api.Posteriors;
import org.harken.api.Ratemap;
import org.harken.api.Setup;
import org.harken.api.Shifts;
import org.harken.api.SourceTracker;
import org.harken.api.Spectrum;
import org.harken.api.StagePlugin;
import org.harken.api.Tensor;
import org.harken.api.TrackerPlugin;
import org.harken.api.Tracks;
import org.harken.api.Weighting;
import org.harken.api.WeightingPlugin;
import org.harken.api.Weights;
import org.harken.api.Window;
import org.junit.jupiter.api.Test;

/** Each plugin here has one fault that authors do make, and the contract must find it. */
class WrongPluginsTest {
  private record Stub<P>(String name, Function<Setup, Blueprint<P>> preparation)
      implements StagePlugin<P> {
    @Override
    public Blueprint<P> prepare(Setup setup) {
      return preparation.apply(setup);
    }
  }

  private static void fails(ThrowingCallable test, String message) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(message);
  }

  private static FrontendContract frontend(Frontend processor) {
    return new FrontendContract() {
      @Override
      protected StagePlugin<Frontend> plugin() {
        return new Stub<>("My Ears", setup -> new Blueprint<>(Signals.layout(), () -> processor));
      }
    };
  }

  private static CueContract cues(Function<Setup, Blueprint<CueExtractor>> preparation) {
    return new CueContract() {
      @Override
      protected StagePlugin<CueExtractor> plugin() {
        return new Stub<>("wrong", preparation);
      }
    };
  }

  private static CueExtractor ratio(Framer framer) {
    Function<Cochleagram, float[][]> perFrame =
        frame ->
            IntStream.range(0, frame.bands())
                .mapToObj(band -> new float[] {frame.left(9, band) / frame.right(9, band)})
                .toArray(float[][]::new);
    return block -> new Cues(framer.push(block, perFrame).toArray(float[][][]::new));
  }

  private static SpectrumContract spectrum(Supplier<Function<Cochleagram, float[]>> perFrame) {
    Supplier<Spectrum> processors =
        () -> {
          Framer framer = new Framer(Signals.layout());
          Function<Cochleagram, float[]> levels = perFrame.get();
          return block -> new Ratemap(framer.push(block, levels).toArray(float[][]::new));
        };
    return new SpectrumContract() {
      @Override
      protected StagePlugin<Spectrum> plugin() {
        return new Stub<>("wrong", setup -> new Blueprint<>(setup.layout(), processors));
      }
    };
  }

  private static WeightingContract weighting(Weighting processor) {
    return new WeightingContract() {
      @Override
      protected WeightingPlugin plugin() {
        return new WeightingPlugin() {
          @Override
          public String name() {
            return "wrong";
          }

          @Override
          public Blueprint<Weighting> prepare(Setup setup) {
            return Blueprint.stateless(setup, processor);
          }

          @Override
          public Map<String, Tensor> enrol(Setup setup, Enrolment enrolment) {
            return Map.of("means", Tensor.of(new float[1], 1));
          }
        };
      }
    };
  }

  private static AdaptationContract adaptation(Adaptation processor) {
    return new AdaptationContract() {
      @Override
      protected StagePlugin<Adaptation> plugin() {
        return new Stub<>("wrong", setup -> Blueprint.stateless(setup, processor));
      }
    };
  }

  private static FusionContract fusion(Function<Weights, Double> chanceOfEach) {
    Fusion processor =
        (window, weights) -> {
          double[] chances = new double[72];
          Arrays.fill(chances, chanceOfEach.apply(weights));
          return new Belief(chances, 1);
        };
    return new FusionContract() {
      @Override
      protected StagePlugin<Fusion> plugin() {
        return new Stub<>("wrong", setup -> Blueprint.stateless(setup, processor));
      }
    };
  }

  private static ModelLibraryContract library(Supplier<Float> value) {
    return new ModelLibraryContract() {
      @Override
      protected ModelLibrary plugin() {
        return new ModelLibrary() {
          @Override
          public String name() {
            return "wrong";
          }

          @Override
          public Set<String> models() {
            return Set.of("hum");
          }

          @Override
          public Model load(String name) {
            Tensor tensor = Tensor.of(new float[] {value.get()}, 1);
            return Model.of("mine", 1, Signals.layout(), Map.of("level", tensor));
          }
        };
      }
    };
  }

  @Test
  void aFrontEndThatForgetsItsStateBetweenBlocksFails() {
    FrontendContract forgetful = frontend(ears -> Signals.cochleagram(Signals.layout(), ears));
    forgetful.givesFiniteValuesOfTheDeclaredShape();
    fails(forgetful::doesNotDependOnBlockSize, "in small blocks");
  }

  @Test
  void aFrontEndThatDropsBandsFails() {
    fails(
        frontend(ears -> Cochleagram.silence(31, ears.length()))
            ::givesFiniteValuesOfTheDeclaredShape,
        "the number of bands");
  }

  @Test
  void aPluginWithAnUntypableNameOrNoServiceFileFails() {
    FrontendContract unlisted = frontend(ears -> Cochleagram.silence(32, ears.length()));
    fails(unlisted::describesItself, "not My Ears");
    fails(unlisted::isListedAsAService, "META-INF/services/org.harken.api.FrontendPlugin");
  }

  @Test
  void cuesThatDivideBySilenceFail() {
    fails(
        cues(
                s ->
                    new Blueprint<>(
                        s.layout().withCues("ratio", 1), () -> ratio(new Framer(s.layout()))))
            ::survivesSilence,
        "gave NaN");
  }

  @Test
  void cuesThatDropTheEarlierCuesFromTheLayoutFail() {
    Layout own = Signals.layout().withCues("ratio", 4);
    fails(
        cues(s -> new Blueprint<>(own, () -> ratio(new Framer(own))))::declaresWhatItGives,
        "only adds its cues");
  }

  @Test
  void aSpectrumThatReusesItsOutputFails() {
    SpectrumContract reusing =
        spectrum(
            () -> {
              float[] levels = new float[32];
              return frame -> {
                levels[0] = frame.left(100, 20) + frame.right(105, 20);
                return levels;
              };
            });
    fails(reusing::doesNotDependOnBlockSize, "reuse");
  }

  @Test
  void aSpectrumThatHidesSilenceFails() {
    fails(spectrum(() -> frame -> new float[32])::marksSilence, "gave 0.0");
  }

  @Test
  void aLocaliserThatGivesChancesInPlaceOfLogsFails() {
    Localiser linear = (cues, ratemap) -> new Posteriors(new float[cues.frames()][32][4]);
    LocaliserContract contract =
        new LocaliserContract() {
          @Override
          protected StagePlugin<Localiser> plugin() {
            return new Stub<>(
                "wrong",
                s -> new Blueprint<>(s.layout().withGrid(new AzimuthGrid(4)), () -> linear));
          }
        };
    fails(contract::givesFiniteValuesOfTheDeclaredShape, "logs of chances");
  }

  @Test
  void aWeightingOutOfRangeOrWithUnprefixedTensorsFails() {
    WeightingContract levels =
        weighting((window, earlier, a) -> new Weights(window.ratemap().values()));
    fails(levels::givesFiniteValuesOfTheDeclaredShape, "gave -");
    fails(levels::enrolsUnderItsOwnName, "must start with wrong.");
  }

  @Test
  void aWeightingThatWritesToTheWindowFails() {
    WeightingContract writing =
        weighting(
            (window, earlier, adaptation) -> {
              window.ratemap().values()[0][0] -= 1;
              return earlier;
            });
    fails(writing::leavesItsInputAlone, "wrote to its input");
  }

  @Test
  void anAdaptationThatSharesStateBetweenStreamsFails() {
    float[] running = new float[32];
    AdaptationContract shared =
        adaptation(
            expectation -> {
              running[0] += expectation.expect(expectation.start()).shifts().background()[0];
              return new Shifts(new float[32], running);
            });
    fails(shared::keepsStreamsApart, "in turn with another stream");
  }

  @Test
  void aFusionThatIsNotNormalisedFails() {
    fails(fusion(weights -> 0.5)::givesFiniteValuesOfTheDeclaredShape, "the sum of the chances");
  }

  @Test
  void aFusionThatDividesByTheWeightsFails() {
    FusionContract dividing = fusion(w -> w.values()[0][0] / (72.0 * w.values()[0][1]));
    dividing.givesFiniteValuesOfTheDeclaredShape();
    fails(dividing::survivesWeightsOfZero, "NaN");
  }

  /** Remembers where its first bin pointed, and turns it by some factor on the head's turn. */
  private static FusionContract remembering(int factor, double[] occupancy) {
    class Memory implements CausalFusion {
      private double degrees = Double.NaN;

      @Override
      public void turn(double turn) {
        degrees += factor * turn;
      }

      @Override
      public Belief fuse(Window window, Weights weights) {
        float[] bin = window.posteriors().values()[0][0];
        int best = IntStream.range(0, 72).reduce((a, b) -> bin[b] > bin[a] ? b : a).orElseThrow();
        degrees = Double.isNaN(degrees) ? 5 * best : degrees;
        double[] chances = new double[72];
        chances[new AzimuthGrid(72).nearest(new Azimuth(degrees))] = 1;
        return new Belief(chances, 1);
      }

      @Override
      public Optional<double[]> occupancy() {
        return Optional.of(occupancy);
      }
    }
    return new FusionContract() {
      @Override
      protected StagePlugin<Fusion> plugin() {
        return new Stub<>("wrong", setup -> new Blueprint<>(setup.layout(), Memory::new));
      }
    };
  }

  @Test
  void aFusionThatTurnsItsMemoryTheWrongWayOrNotAtAllFails() {
    remembering(-1, new double[72]).aCausalOneTurnsItsMemoryWithTheHead();
    fails(remembering(1, new double[72])::aCausalOneTurnsItsMemoryWithTheHead, "to the right");
    fails(remembering(0, new double[72])::aCausalOneTurnsItsMemoryWithTheHead, "to the right");
  }

  @Test
  void anOccupancyOfTheWrongSizeOrInLogOddsFails() {
    double[] odds = new double[72];
    odds[3] = -4;
    fails(remembering(-1, new double[36])::givesFiniteValuesOfTheDeclaredShape, "in the occupancy");
    fails(remembering(-1, odds)::givesFiniteValuesOfTheDeclaredShape, "gave -4");
  }

  @Test
  void aTrackerThatNumbersByTheHeadsAzimuthFails() {
    SourceTracker byHead =
        step -> {
          Belief belief = step.belief();
          int cell = belief.grid().nearest(belief.peaks().get(0).azimuth());
          return new Tracks(belief.isPresent(), belief, Map.of(cell, belief));
        };
    TrackerContract contract =
        new TrackerContract() {
          @Override
          protected TrackerPlugin plugin() {
            throw new UnsupportedOperationException();
          }

          @Override
          protected Blueprint<SourceTracker> prepare() {
            return new Blueprint<>(Layout.NONE, () -> byHead);
          }
        };

    contract.findsASureSource();
    fails(contract::keepsAnIdThroughATurnOfTheHead, "the ids");
  }

  @Test
  void aLibraryWithNaNOrChangingModelsFails() {
    fails(library(() -> Float.NaN)::loadsEveryModelThatItNames, "gave NaN");
    fails(library(new Random(1)::nextFloat)::givesTheSameModelEachTime, "of hum");
  }
}
