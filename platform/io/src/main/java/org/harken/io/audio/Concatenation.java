package org.harken.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of one stream, one after another, at the rate of the first. */
final class Concatenation implements Decoder {
  /** Opens the file after the one that has ended. */
  interface Successor {
    Optional<Decoder> open() throws IOException;
  }

  private final Successor successor;
  private final int rate;
  private final int channels;
  private Decoder file;
  private List<Resampler> resamplers = List.of();
  private Optional<String> flaw = Optional.empty();
  private boolean ended;

  Concatenation(Decoder first, Successor successor) {
    this.successor = successor;
    file = first;
    rate = first.rate();
    channels = first.channels();
  }

  @Override
  public int rate() {
    return rate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public long takeGap() throws IOException {
    return ended ? 0 : file.takeGap() * rate / file.rate();
  }

  @Override
  public Optional<float[][]> next() throws IOException {
    while (!ended) {
      Optional<float[][]> read = file.next();
      float[][] block = read.isPresent() ? resampled(read.get()) : endFile();
      if (block.length > 0 && block[0].length > 0) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<String> flaw() {
    return flaw;
  }

  @Override
  public void close() {
    file.close();
  }

  private float[][] resampled(float[][] block) {
    return resamplers.isEmpty()
        ? block
        : IntStream.range(0, channels)
            .mapToObj(channel -> resamplers.get(channel).process(block[channel]))
            .toArray(float[][]::new);
  }

  /** Goes on to the next file, and returns what the resamplers still held of this one. */
  private float[][] endFile() throws IOException {
    float[][] rest = resamplers.stream().map(Resampler::finish).toArray(float[][]::new);
    flaw = flaw.or(file::flaw);
    file.close();
    // Samples with no length may never end, so no file is looked for after them.
    ended = file.flaw().equals(Optional.of(PcmDecoder.OVERLONG)) || !openNext();
    return rest;
  }

  private boolean openNext() throws IOException {
    Optional<Decoder> next;
    try {
      next = successor.open();
    } catch (EOFException e) {
      flaw = Optional.of(AudioInput.CUT_SHORT);
      return false;
    }
    if (next.isEmpty()) {
      return false;
    }
    file = next.get();
    if (file.channels() != channels) {
      throw new IOException(
          "it is several files in a row, and one of %s channels follows one of %s; give each on its own"
              .formatted(file.channels(), channels));
    }
    resamplers =
        Stream.generate(() -> new Resampler(file.rate(), rate))
            .limit(file.rate() == rate ? 0 : channels)
            .toList();
    return true;
  }
}
