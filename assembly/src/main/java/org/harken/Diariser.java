package org.harken;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.assembly.Settings;
import org.harken.assembly.Switchboard;
import org.harken.engine.diarisation.Diarisation;
import org.harken.engine.stream.Engine;

/**
 * Takes a meeting block by block, and says at its end who spoke when and from where. Its memory
 * grows only with the turns. The speakers may be anywhere, unless the setting {@code expect} was
 * given. It is for one thread at a time.
 */
public final class Diariser implements AutoCloseable {
  private final Engine engine;
  private final Diarisation diarisation;
  private OptionalInt speakers = OptionalInt.empty();

  Diariser(Switchboard chains, int rate, Consumer<String> warnings) {
    if (chains.hold(chain -> chain.targets().size()) > 1) {
      throw new SettingException(
          "a diarisation has one target; give the people to name as voices, with --voice");
    }
    Diarisation own = new Diarisation(chains);
    diarisation = own;
    engine = Engine.recording(chains, rate, warnings, results -> own.take(results.get(0)));
    if (!chains.isSet(Settings.EXPECT)) {
      engine.expectAnywhere();
    }
  }

  /** Says how many people there are. Fewer are found if the others can't be told apart. */
  public void speakers(int count) {
    if (count < 1) {
      throw new SettingException("a meeting has 1 speaker or more, not " + count);
    }
    speakers = OptionalInt.of(count);
  }

  /** Lets the earlier stages run on other threads, as {@link Locator#spreadOver} does. */
  public void spreadOver(Executor threads) {
    engine.spreadOver(threads);
  }

  /** Takes the next block, heard with the head straight. */
  public void push(Ears block) {
    push(block, 0);
  }

  /** Takes the next block, heard with the head turned left by {@code yaw} degrees. */
  public void push(Ears block, double yaw) {
    engine.push(block, yaw);
  }

  /** Passes over seconds in which nothing was recorded, so that later times stay right. */
  public void skip(double seconds) {
    engine.skip(seconds);
  }

  /** Returns the seconds that it has had, gaps included. */
  public double seconds() {
    return engine.seconds();
  }

  /** Ends the recording, and returns its turns in the order of their starts. */
  public List<Turn> finish() {
    try (Diarisation own = diarisation) {
      engine.finish();
      return own.finish(engine.seconds(), speakers).stream().map(Turn::new).toList();
    }
  }

  /**
   * Returns the codes of the faults found so far, such as {@code dead-ear}. Each was also a
   * warning.
   */
  public List<String> warnings() {
    return engine.faults();
  }

  /** Ends the recording with no answer, so that its plugins can free what they hold for it. */
  @Override
  public void close() {
    engine.close();
    diarisation.close();
  }
}
