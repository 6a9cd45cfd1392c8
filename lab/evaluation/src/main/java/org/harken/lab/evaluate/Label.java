package org.harken.lab.evaluate;

import java.util.List;
import java.util.OptionalInt;
import org.harken.api.Azimuth;

/**
 * What a scene is made of. Whatever is unknown or does not apply is empty.
 *
 * @param number counted from 1 in its condition, or the line of a user's list
 * @param row the line of the table that it counts towards
 * @param target what was listened for
 * @param file the target's sentence, or the user's recording
 * @param masker what else sounded
 * @param room where
 * @param ratio of target to masker in dB
 * @param maskerAzimuths where the maskers were
 */
record Label(
    int number,
    String row,
    String target,
    String file,
    String masker,
    String room,
    OptionalInt ratio,
    List<Azimuth> maskerAzimuths) {
  Label inRow(String other) {
    return new Label(number, other, target, file, masker, room, ratio, maskerAzimuths);
  }
}
