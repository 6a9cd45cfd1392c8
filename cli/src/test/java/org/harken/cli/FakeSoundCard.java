package org.harken.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import javax.sound.sampled.spi.MixerProvider;

/** A capture device that plays the sample once, and only at its rate. Java Sound finds it. */
public final class FakeSoundCard extends MixerProvider {
  private static final Mixer.Info INFO = new Mixer.Info("Fake Ears", "Harken", "a test's", "1") {};
  private static final int PERIOD_BYTES = 500;
  private static final AudioFormat FORMAT = new AudioFormat(Sample.RATE, 16, 2, true, false);

  @Override
  public Mixer.Info[] getMixerInfo() {
    return new Mixer.Info[] {INFO};
  }

  @Override
  public Mixer getMixer(Mixer.Info info) {
    if (info != null && !INFO.equals(info)) {
      throw new IllegalArgumentException("not this card");
    }
    Mixer mixer = mock(Mixer.class);
    when(mixer.isLineSupported(any())).thenReturn(true);
    try {
      when(mixer.getLine(any())).thenAnswer(call -> line(call.getArgument(0)));
    } catch (LineUnavailableException e) {
      throw new AssertionError(e);
    }
    return mixer;
  }

  private static TargetDataLine line(DataLine.Info wanted) throws LineUnavailableException {
    if (!wanted.isFormatSupported(FORMAT)) {
      throw new LineUnavailableException("format not supported");
    }
    InputStream audio = new ByteArrayInputStream(Sample.raw());
    TargetDataLine line = mock(TargetDataLine.class);
    when(line.getFormat()).thenReturn(FORMAT);
    when(line.getBufferSize()).thenReturn(4 * Sample.RATE);
    when(line.available()).thenAnswer(call -> Math.min(PERIOD_BYTES, audio.available()));
    when(line.isOpen()).thenAnswer(call -> audio.available() > 0);
    when(line.read(any(), anyInt(), anyInt()))
        .thenAnswer(
            call -> {
              assertThat((int) call.getArgument(2))
                  .as("more would put a real line to sleep")
                  .isLessThanOrEqualTo(Math.min(PERIOD_BYTES, audio.available()));
              return audio.readNBytes(
                  call.getArgument(0), call.getArgument(1), call.getArgument(2));
            });
    return line;
  }
}
