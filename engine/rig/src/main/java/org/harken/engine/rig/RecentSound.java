package org.harken.engine.rig;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.harken.acoustics.Mix;
import org.harken.api.Ears;

/** The last seconds of a stream, in blocks of half a second, and what was measured in each. */
final class RecentSound {
  static final int BLOCKS_PER_SECOND = 2;
  static final int KEPT_BLOCKS = 16;

  /** What {@link Slip} looks at, and the part of a block that may end a recording. */
  private static final int BLOCKS_OF_AUDIO = 5;

  private record Block(CrossSpectrum onsets, Levels levels) {}

  private final OnsetCrossSpectrum onsets;

  /** Both have the newest first. */
  private final Deque<Block> blocks = new ArrayDeque<>();

  private final Deque<Ears> audio = new ArrayDeque<>();

  /** The symptoms since the last block came, by how many blocks they are of. */
  private final Map<Integer, Symptoms> judged = new HashMap<>();

  RecentSound(int rate) {
    onsets = new OnsetCrossSpectrum(rate);
  }

  void add(Ears block) {
    judged.clear();
    onsets.hear(block);
    blocks.addFirst(new Block(onsets.take(), Levels.of(block)));
    audio.addFirst(block);
    if (blocks.size() > KEPT_BLOCKS) {
      blocks.removeLast();
    }
    if (audio.size() > BLOCKS_OF_AUDIO) {
      audio.removeLast();
    }
  }

  /** Returns what the onsets of so many last blocks show. */
  Symptoms symptoms(int count) {
    return judged.computeIfAbsent(Math.min(count, blocks.size()), this::judge);
  }

  private Symptoms judge(int count) {
    CrossSpectrum sum = blocks.getFirst().onsets().empty();
    blocks.stream().limit(count).forEach(block -> sum.add(block.onsets()));
    return new Symptoms(sum);
  }

  Levels levels(int count) {
    return blocks.stream().limit(count).map(Block::levels).reduce(Levels.NONE, Levels::plus);
  }

  Ears audio() {
    int end = audio.stream().mapToInt(Ears::length).sum();
    Ears joined = Ears.silence(end);
    for (Ears block : audio) {
      end -= block.length();
      Mix.add(block, 1, joined, end);
    }
    return joined;
  }
}
