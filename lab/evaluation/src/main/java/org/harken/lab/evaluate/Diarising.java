package org.harken.lab.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.harken.api.SourceModel;
import org.harken.engine.chain.Chain;
import org.harken.engine.diarisation.Diarisation;
import org.harken.engine.diarisation.LiveTurns;
import org.harken.engine.enrolment.VoiceSample;
import org.harken.engine.stream.Engine;
import org.harken.io.audio.Clip;
import org.harken.io.text.Segment;

/** Scores systems on meetings, as {@code diarise} runs them. */
final class Diarising {
  static final String FOUR = "four people";

  private Diarising() {}

  /** A meeting of four is also scored with its people enrolled, and as {@code track} hears it. */
  static List<Outcome> score(Recording recording, SystemUnderTest.Entry entry) {
    List<Segment> truth =
        recording.voices().stream().flatMap(voice -> voice.turns().stream()).toList();
    Consumer<Engine> play = engine -> engine.push(recording.mixture(), 0);
    Label label = recording.label();
    List<Outcome> outcomes = new ArrayList<>();
    outcomes.add(
        DiarisationError.of(
                truth, turns(entry.chain(), recording.rate(), warning -> {}, play), false)
            .asOutcome(label, entry.name()));
    if (label.row().equals(FOUR)) {
      outcomes.add(
          DiarisationError.of(
                  truth,
                  turns(knowing(recording, entry), recording.rate(), warning -> {}, play),
                  true)
              .asOutcome(label.inRow(FOUR + ", by name"), entry.name()));
      LiveTurns live = new LiveTurns();
      SharedEngines.track(recording, List.of(entry), true)
          .get(0)
          .forEach(step -> live.take(step.main().time(), step.talkers()));
      outcomes.add(
          DiarisationError.of(truth, live.finish(), false)
              .asOutcome(label.inRow(FOUR + ", live"), entry.name()));
    }
    return outcomes;
  }

  /** Returns the turns in the audio that {@code play} gives an engine. */
  static List<Segment> turns(
      Chain chain, int rate, Consumer<String> warnings, Consumer<Engine> play) {
    Engine.Chains chains = Engine.Chains.only(chain);
    try (Diarisation diarisation = new Diarisation(chains);
        Engine engine =
            Engine.recording(chains, rate, warnings, results -> diarisation.take(results.get(0)))) {
      engine.expectAnywhere();
      play.accept(engine);
      engine.finish();
      return diarisation.finish(engine.seconds(), OptionalInt.empty()).stream()
          .map(turn -> new Segment(turn.speaker(), turn.start(), turn.end()))
          .toList();
    }
  }

  /** Naming needs only the sample of each voice, so no weighting is fitted. */
  private static Chain knowing(Recording recording, SystemUnderTest.Entry entry) {
    List<SourceModel> people =
        recording.voices().stream()
            .filter(voice -> !voice.turns().isEmpty())
            .map(
                voice ->
                    VoiceSample.addedTo(
                        SourceModel.of(
                            voice.turns().get(0).speaker(),
                            SourceModel.Kind.SPEECH,
                            entry.chain().layout(),
                            Map.of()),
                        List.of(new Clip(new float[][] {voice.introduction()}, recording.rate())),
                        recording.rate()))
            .toList();
    return entry.with(backend -> backend.with(backend.people().with(people))).chain();
  }
}
