package org.harken.lab.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.harken.api.SettingException;

/** The experiments that a corpus can be put to. {@link Grids} says what their scenes are. */
public enum Condition {
  /** The paper's protocol. */
  PAPER(
      "An enrolled talker against one masker", 1024, Procedure.LOCATE, Factor.MASKER, Factor.ROOM),
  /** The same scenes with no enrolment. */
  SPEECH(
      "Any talker, with no enrolment, against one masker", 1024, Procedure.LOCATE, Factor.MASKER),
  /** No masker. */
  ALONE("The target alone", 256, Procedure.LOCATE, Factor.ROOM),
  /** A second talker as the masker. */
  TALKER("An enrolled talker against another talker at 0 dB", 512, Procedure.LOCATE, Factor.TARGET),
  /** Targets that are not speech. */
  SOUNDS("An enrolled sound against a talker at 0 dB", 512, Procedure.LOCATE, Factor.TARGET),
  /** No target. */
  ABSENT("The target is not there", 512, Procedure.DETECT, Factor.MASKER),
  /** Several maskers. */
  MASKERS("Two and three maskers at once, together at 0 dB", 256, Procedure.LOCATE),
  /** Noise from everywhere. */
  DIFFUSE("Diffuse white noise", 256, Procedure.LOCATE),
  /** Sources behind the head too. */
  ALL_ROUND("A room with sources all round", 256, Procedure.LOCATE),
  /** An unknown head. */
  HEAD("A head left out of training, all round", 512, Procedure.LOCATE),
  /** An unknown head that turns. */
  TURN(
      "That head, still and turning by 30 degrees, with the target alone",
      512,
      Procedure.TELL_FRONT_FROM_BACK),
  /** A very low level. */
  LEVEL("The paper's scenes at 0 dB, turned down by 40 dB", 256, Procedure.ATTENUATE),
  /** The target taken out of the mixture. */
  EXTRACTION(
      "The gain in signal to distortion that extraction brings",
      256,
      Procedure.EXTRACT,
      Factor.MASKER),
  /** A target that moves. */
  TRACKING(
      "A talker who changes place every 5 s, from 1.5 s after each change",
      512,
      Procedure.TRACK,
      Factor.MASKER),
  /** A target that stops. */
  RELEASE("The time until a talker who has stopped is called absent", 512, Procedure.RELEASE),
  /** Many unknown heads. */
  HEADS("Any talker round heads that were left out of training", 1024, Procedure.FIND),
  /** Sources off the horizontal plane. */
  ELEVATION("Any talker above or below heads that were left out of training", 512, Procedure.FIND),
  /** A robot's head, or hearing aids behind the ears. */
  PINNALESS("Any talker round simulated heads with no pinnae", 256, Procedure.FIND),
  /** An echo that merges with the direct sound. */
  WALL("Any talker round those heads, with a hard wall 25 cm to one side", 256, Procedure.FIND),
  /** What a source model of the masker is worth. */
  KNOWN(
      "Any talker 15 dB below a masker, which is enrolled or not",
      1024,
      Procedure.FIND,
      Factor.MASKER),
  /** Many real voices. */
  VOICES("One of many talkers alone, for speech and for three bundled sounds", 768, Procedure.FIND),
  /** The directions that sound most alike. */
  AXIS("Any talker straight ahead, or within 30 degrees of straight behind", 512, Procedure.FIND),
  /** A knock or a bark. */
  BURST("A sound of 0.3 s, alone or after any talker", 512, Procedure.FIND),
  /** Poor equipment. */
  RECORDER(
      "Any talker by telephone, with nothing above 3.4 kHz, or 6 dB louder in one ear",
      768,
      Procedure.FIND),
  /** Noise from everywhere, with no enrolment. */
  NOISE("Any talker in white noise from all of a room's directions, at 0 dB", 256, Procedure.FIND),
  /** A late start. */
  WAIT("Any talker after a quiet minute", 48, Procedure.FIND),
  /** Sounds that are a little like speech. */
  MUSIC("Instruments, and no talker", 256, Procedure.DETECT),
  /** Takes as people make them. */
  ENROLMENT("A lone talker who was enrolled from 20 s", 768, Procedure.FIND),
  /** Only the wrong source. */
  STRANGER("Only a stranger talks", 1024, Procedure.DETECT),
  /** A talker who moves. */
  WALK(
      "Any talker who walks at 10 to 60 degrees a second, in the steps with speech",
      1024,
      Procedure.WALK),
  /** Several talkers. */
  COMPANY("Talkers who speak at once for 4 s, with --all", 900, Procedure.COUNT),
  /** A conversation. */
  TURNS("Two talkers who take turns for a minute", 512, Procedure.TAKE_TURNS),
  /** Identities at their hardest. */
  CROSSING("Two talkers whose paths cross", 256, Procedure.CROSS),
  /** A file for each talker. */
  SEPARATION("The gain of extracting one talker from another", 256, Procedure.SEPARATE),
  /** Faulty microphones. */
  RIGS(
      "The warnings for a few seconds of a talker, from sound and faulty rigs",
      3200,
      Procedure.CHECK),
  /** A voice among its likes. */
  IDENTITY(
      "One of many voices, enrolled from 20 s, and strangers of like pitch", 576, Procedure.FIND),
  /** A robot's attention. */
  CALLS(
      "A second talker comes in, and --follow newest has 0.7 s to turn to them",
      512,
      Procedure.ATTEND),
  /** Who spoke when. */
  MEETINGS(
      "Meetings of two minutes, with overlap, short words, a long silence and a change of seat",
      1536,
      Procedure.DIARISE),
  /** Extraction of a chosen talker. */
  STEERING(
      "The sound of any talker in a given 20 degrees at 0 dB, from a file", 640, Procedure.STEER),
  /** The same as it happens. */
  LIVE_STEERING(
      "The sound of any talker in a given 20 degrees at 0 dB, live", 896, Procedure.STEER_LIVE);

  private final String title;
  private final int sample;
  private final Procedure procedure;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Factor> factors;

  Condition(String title, int sample, Procedure procedure, Factor... factors) {
    this.title = title;
    this.sample = sample;
    this.procedure = procedure;
    this.factors = List.of(factors);
  }

  /**
   * Returns the condition of a name.
   *
   * @throws SettingException that lists the names if there is none
   */
  public static Condition named(String name) {
    return Arrays.stream(values())
        .filter(condition -> condition.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    "no condition named '%s'; known: %s, all"
                        .formatted(
                            name,
                            Arrays.stream(values())
                                .map(Condition::toString)
                                .collect(Collectors.joining(", ")))));
  }

  int sample() {
    return sample;
  }

  Procedure procedure() {
    return procedure;
  }

  Findings findings(Lineup lineup, List<Outcome> outcomes) {
    return new Findings(
        toString(),
        title,
        procedure.measures(),
        factors,
        lineup.names(),
        lineup.compared(),
        outcomes);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
