package org.harken.engine.diarisation;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.harken.api.Azimuth;
import org.harken.api.Voice;
import org.harken.engine.stream.Region;
import org.harken.engine.stream.Result;

/**
 * Finds the pieces of speech in a recording, from the bins themselves. The fusion needs half a
 * second to be sure of a talker, and many a word is shorter.
 */
final class Segmenter {
  /** A block is judged with so many before and after it. */
  private static final int REACH = 3;

  /** Places that sound nearer than this are one, in degrees. */
  static final double SAME_PLACE = 9;

  /** A place is listened to if it has this share of the loud bins round a block. */
  private static final double LEAST_ACTIVITY = 0.03;

  /** A fainter place beside a loud one is its echo. */
  private static final double LEAST_SHARE = 0.15;

  private static final double PAUSE_SECONDS = 0.25;

  /** Long enough to know a voice by, and short enough to notice that it has changed. */
  private static final double LONGEST_SECONDS = 3;

  private final List<Block> blocks = new ArrayList<>();
  private final List<Burst> open = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();

  /** Where the next block to judge is among those that are kept. */
  private int next;

  void take(Result window, Voice voice) {
    for (Block block : Block.all(window)) {
      if (!blocks.isEmpty() && !follows(blocks.get(blocks.size() - 1), block)) {
        finish(voice);
      }
      blocks.add(block);
      if (blocks.size() > next + REACH) {
        judge(voice);
      }
    }
  }

  /** A gap in the recording, or a swap to other directions, starts it afresh. */
  private static boolean follows(Block before, Block block) {
    return before.grid().equals(block.grid())
        && block.start() - before.start() < REACH * Block.SECONDS;
  }

  /** Judges what is left, and returns all the pieces so far. */
  List<Piece> finish(Voice voice) {
    while (next < blocks.size()) {
      judge(voice);
    }
    close(burst -> true, voice);
    blocks.clear();
    next = 0;
    return pieces;
  }

  /** Drops the prints so far, which another voice stage can't compare with its own. */
  void forgetVoices() {
    pieces.replaceAll(Piece::withoutPrint);
  }

  private void judge(Voice voice) {
    Block block = blocks.get(next);
    close(
        burst -> block.start() - burst.end() > PAUSE_SECONDS || burst.seconds() > LONGEST_SECONDS,
        voice);
    List<Place> places = places(block);
    List<Azimuth> all = places.stream().map(Place::azimuth).toList();
    List<Burst> free = new ArrayList<>(open);
    for (Place place : places) {
      Burst burst =
          free.stream()
              .filter(each -> each.place().distanceTo(place) <= SAME_PLACE)
              .min(Comparator.comparingDouble(each -> each.place().distanceTo(place)))
              .orElseGet(() -> new Burst(place, block));
      if (!free.remove(burst)) {
        open.add(burst);
      }
      burst.hear(
          block,
          place,
          Region.around(place.azimuth(), all),
          blocks.get(blocks.size() - 1).belief());
    }
    if (++next > REACH) {
      blocks.remove(0);
      next--;
    }
  }

  /** Returns the peaks of the activity round a block, the strongest first. */
  private List<Place> places(Block block) {
    double[] activity = new double[block.grid().size()];
    for (int i = 0; i < blocks.size(); i++) {
      double weight = (REACH + 1.0 - Math.abs(i - next)) / Math.pow(REACH + 1, 2);
      double[] more = blocks.get(i).activity();
      Arrays.setAll(activity, cell -> activity[cell] + weight * more[cell]);
    }
    Set<Integer> allowed = Set.copyOf(Ints.asList(block.cellsOf(block.allowed())));
    List<Place> places = new ArrayList<>();
    for (double least = LEAST_ACTIVITY; ; ) {
      int peak = Doubles.indexOf(activity, Doubles.max(activity));
      Azimuth azimuth = block.grid().azimuth(peak);
      double sum = 0;
      for (int cell :
          Ints.concat(new int[] {peak}, block.cellsOf(Region.around(azimuth, List.of())))) {
        sum += activity[cell];
        activity[cell] = 0;
      }
      if (sum < least) {
        return places;
      }
      least = Math.max(least, LEAST_SHARE * sum);
      if (allowed.contains(peak)) {
        places.add(new Place(azimuth, block.yaw()));
      }
    }
  }

  private void close(Predicate<Burst> isOver, Voice voice) {
    List<Burst> over = open.stream().filter(isOver).toList();
    open.removeAll(over);
    over.forEach(burst -> burst.close(voice).ifPresent(pieces::add));
  }
}
