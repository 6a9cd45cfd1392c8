package org.harken.api;

/**
 * Picks one source's sound out of both ears of one stream, by the source's shares of the bins.
 *
 * <p>The same shares and audio in the same order give the same output, however the audio is split
 * into blocks.
 */
public interface Extractor {
  /**
   * Readies it, before any other call.
   *
   * @param sampleRate the recording's own in Hz, which need not be the layout's
   * @param live whether someone waits for the output. Then each block comes before the shares of
   *     its own frames do. Otherwise it comes after them, and the delay does not matter.
   * @return by how many samples the output trails the input
   */
  int start(int sampleRate, boolean live);

  /**
   * Takes the source's shares of the next frame.
   *
   * @param seconds from the first sample that this extractor was given to the frame's middle
   * @param shares from 0 to 1, one for each band of the layout
   */
  void share(double seconds, float[] shares);

  /** Takes the next block, and returns as many samples of the source. */
  Ears process(Ears block);
}
