package org.harken.extractor;

import java.util.function.UnaryOperator;
import org.harken.api.Ears;
import org.harken.api.Extractor;

/** An extractor that changes each frame's spectra, by the shares that have come so far. */
final class FrameExtractor implements Extractor {
  /** What one kind of extractor does. */
  interface Method {
    Framing framing(int rate, boolean live);

    /** Returns the change for a new stream. */
    OverlapAdd.Change open(Framing framing, ShareHistory shares);
  }

  private final Method method;
  private final ShareHistory history;
  private UnaryOperator<Ears> stream =
      block -> {
        throw new IllegalStateException("start() must come first");
      };

  FrameExtractor(Method method, int bands) {
    this.method = method;
    history = new ShareHistory(bands);
  }

  @Override
  public int start(int sampleRate, boolean live) {
    Framing framing = method.framing(sampleRate, live);
    OverlapAdd frames = new OverlapAdd(framing);
    OverlapAdd.Change change = method.open(framing, history);
    stream =
        block ->
            frames.process(
                block,
                (heard, end) -> {
                  history.forgetBefore((double) (end - framing.length()) / sampleRate);
                  return change.of(heard, end);
                });
    return framing.delay();
  }

  @Override
  public void share(double seconds, float[] shares) {
    history.add(seconds, shares);
  }

  @Override
  public Ears process(Ears block) {
    return stream.apply(block);
  }
}
