package org.harken.engine.diarisation;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.harken.api.VoicePrint;
import org.harken.engine.chain.Chain;
import org.harken.engine.chain.Target;
import org.harken.engine.stream.CheckedVoice;
import org.harken.engine.stream.Engine;
import org.harken.engine.stream.Result;

/**
 * Finds who spoke when, for the first target of a recording's {@link Engine}. It keeps a few
 * numbers for each piece of speech, and judges them all at the end.
 */
public final class Diarisation implements AutoCloseable {
  private final Engine.Chains chains;
  private final Segmenter segmenter = new Segmenter();
  private final CheckedVoice voice;

  /** Starts a recording. */
  public Diarisation(Engine.Chains chains) {
    this.chains = chains;
    voice =
        new CheckedVoice(chains.hold(chain -> chain.targets().get(0).backend().people().voice()));
  }

  /** Takes the engine's next window. */
  public void take(Result window) {
    chains.hold(
        chain -> {
          follow(chain);
          segmenter.take(window, voice);
          return chain;
        });
  }

  /**
   * Returns the turns in the order of their starts.
   *
   * @param seconds the recording's length
   * @param speakers how many there are, if that is known
   */
  public List<SpeakerTurn> finish(double seconds, OptionalInt speakers) {
    return chains.hold(
        chain -> {
          Target target = follow(chain);
          List<Group> people = new Clustering(voice).of(segmenter.finish(voice), speakers);
          Map<String, VoicePrint> known =
              target.backend().people().printsWith(target.source(), voice);
          ListMultimap<String, Piece> pieces = ArrayListMultimap.create();
          Naming.of(people, known, voice)
              .forEach((person, name) -> pieces.putAll(name, person.pieces()));
          return pieces.keySet().stream()
              .flatMap(
                  name ->
                      SpeakerTurn.all(
                          name,
                          ImmutableList.sortedCopyOf(
                              Comparator.comparingDouble(Piece::start), pieces.get(name)),
                          seconds)
                          .stream())
              .sorted(
                  Comparator.comparingDouble(SpeakerTurn::start)
                      .thenComparing(SpeakerTurn::speaker))
              .toList();
        });
  }

  private Target follow(Chain chain) {
    Target target = chain.targets().get(0);
    if (voice.follow(target.backend().people().voice())) {
      segmenter.forgetVoices();
    }
    return target;
  }

  @Override
  public void close() {
    voice.close();
  }
}
