package org.harken.lab.simulate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harken.acoustics.Colouring;
import org.harken.acoustics.Dice;
import org.harken.acoustics.Mix;

/** Invents sounds that are not speech, so that training meets far more kinds than were recorded. */
final class Synthesiser {
  private final int rate;

  Synthesiser(int rate) {
    this.rate = rate;
  }

  /** Returns a new siren, cry, bark, instrument, drum kit or machine. */
  Emitter invent(Dice dice) {
    return recorded(
        switch (dice.from(0, 8)) {
          case 0 -> siren(dice.scaleBetween(250, 3000), dice);
          case 1 -> cry(dice.scaleBetween(280, 1000), dice.scaleBetween(0.15, 1.5), dice);
          case 4 -> cry(dice.scaleBetween(250, 700), dice.scaleBetween(0.07, 0.25), dice);
          case 5, 6 -> melody(dice);
          case 2 -> instrument(dice);
          case 3 -> drums(dice);
          default -> machine(dice);
        },
        dice);
  }

  /** Returns a new tune or instrument, or a siren or cry in their range of pitch. */
  Emitter inventPitched(Dice dice) {
    double pitch = dice.scaleBetween(250, 900);
    return recorded(
        switch (dice.from(0, 7)) {
          case 0 -> melody(dice);
          case 1 -> cry(pitch, dice.scaleBetween(0.15, 1.5), dice);
          case 2 -> instrument(dice);
          default -> siren(pitch, dice);
        },
        dice);
  }

  /** Returns a siren with a sound's own pitch and harmonics, so that only their course differs. */
  Emitter mimic(Emitter original, Dice dice) {
    Tone tone = Tone.frozen(original.play(rate, dice), rate);
    double sweep = dice.chance(0.2) ? 0 : dice.between(0.1, 0.5);
    double pitch = tone.pitch() * dice.scaleBetween(0.85, 1.15) / (1 + sweep / 2);
    Emitter siren =
        siren(new Tone(pitch, tone.timbre()), sweep, new double[0], dice.chance(0.8), dice);
    return overHiss(siren, dice).coloured(Colouring.random(dice, rate, dice.between(0, 5)));
  }

  private Emitter recorded(Emitter voice, Dice dice) {
    return overHiss(voice, dice).coloured(Colouring.random(dice, rate, 7));
  }

  private static Emitter overHiss(Emitter voice, Dice dice) {
    double hiss = Mix.gain(dice.between(-70, -25));
    return (length, playing) -> {
      float[] sound = voice.play(length, playing);
      Mix.add(playing.noise(length), hiss * Mix.rms(sound), sound, 0);
      return sound;
    };
  }

  /** Sweeps, beeps and rings: one tone or an inharmonic few, whose pitch and level repeat. */
  private Emitter siren(double pitch, Dice dice) {
    double sweep = dice.chance(0.4) ? 0 : dice.between(0.05, 1);
    double highest = rate / 2.0 / pitch / (1 + sweep);
    double[] partials =
        DoubleStream.generate(() -> dice.scaleBetween(1, highest))
            .limit(dice.chance(0.35) ? dice.from(1, 5) : 0)
            .toArray();
    return siren(
        new Tone(pitch, Timbre.random((int) highest, dice)),
        sweep,
        partials,
        dice.chance(0.3),
        dice);
  }

  private Emitter siren(Tone tone, double sweep, double[] partials, boolean unbroken, Dice dice) {
    double sweepRate = dice.scaleBetween(0.3, 14);
    DoubleUnaryOperator contour =
        dice.oneOf(List.of(x -> x, x -> 1 - x, x -> Math.abs(2 * x - 1), x -> Math.floor(2 * x)));
    double beepRate = dice.scaleBetween(0.4, 8);
    double duty = unbroken || dice.chance(0.15) ? 1 : dice.between(0.3, 0.9);
    double trill = !unbroken && dice.chance(0.4) ? dice.between(10, 40) : 0;
    return (length, playing) -> {
      float[] out = new float[length];
      double sweepStart = playing.between(0, 1);
      double beepStart = playing.between(0, duty / 2);
      double cycles = 0;
      double level = 0;
      for (int n = 0; n < length; n++) {
        double time = (double) n / rate;
        cycles +=
            tone.pitch()
                * (1 + sweep * contour.applyAsDouble(fraction(sweepStart + time * sweepRate)))
                / rate;
        double on =
            fraction(beepStart + time * beepRate) < duty ? 1 - 0.8 * fraction(time * trill) : 1e-6;
        level += (on - level) * 300 / rate;
        float wave = tone.timbre().at(cycles);
        for (double partial : partials) {
          wave += 0.6f * Timbre.PURE.at(cycles * partial);
        }
        out[n] = (float) (level * wave);
      }
      return out;
    };
  }

  /** Calls of an infant or animal: bursts of a high, wandering, rough pitch. */
  private Emitter cry(double pitch, double seconds, Dice dice) {
    double pause = dice.scaleBetween(0.05, 0.6);
    double roughness = dice.scaleBetween(0.02, 1);
    Timbre timbre = Timbre.random((int) (rate / 3.0 / pitch), dice);
    Colouring.Peak formant = new Colouring.Peak(dice.between(900, 3500) / rate, 1.5, 14);
    Emitter calls =
        (length, playing) -> {
          float[] out = new float[length];
          for (int at = 0; at < length; at += samples(pause * playing.scaleBetween(0.5, 2))) {
            float[] call = playing.noise(samples(seconds * playing.scaleBetween(0.5, 1.6)));
            double start = pitch * playing.scaleBetween(0.8, 1.2);
            double bend = playing.between(-0.15, 0.3);
            double cycles = 0;
            for (int n = 0; n < call.length; n++) {
              double arch = Timbre.PURE.at(0.5 * n / call.length);
              cycles += Math.max(0, start * (1 + bend * arch + roughness * call[n])) / rate;
              call[n] = (float) Math.min(1, 3 * arch) * timbre.at(cycles);
            }
            Mix.add(call, Mix.gain(playing.normal(3)), out, at);
            at += call.length;
          }
          return out;
        };
    return calls.coloured(Colouring.NONE.plus(formant));
  }

  /** Struck, plucked or held notes, several at a time. */
  private Emitter instrument(Dice dice) {
    double lowest = dice.scaleBetween(60, 600);
    int semitones = dice.from(7, 36);
    double gap = dice.scaleBetween(0.06, 0.6);
    double decay = dice.scaleBetween(0.06, 1.5);
    double held = gap * dice.scaleBetween(0.8, 4);
    double attack = dice.chance(0.7) ? 0.003 : dice.between(0.02, 0.1);
    int chord = dice.from(1, 3);
    Timbre timbre =
        Timbre.random((int) (rate / 2.0 / lowest / Math.pow(2, semitones / 12.0)), dice);
    return (length, playing) -> {
      float[] out = new float[length];
      for (int at = 0; at < length; at += samples(gap * playing.from(1, 2))) {
        for (int i = playing.from(1, chord); i > 0; i--) {
          double step = lowest * Math.pow(2, playing.from(0, semitones) / 12.0) / rate;
          float[] note = new float[Math.min(samples(held), length - at)];
          for (int n = 0; n < note.length; n++) {
            note[n] = timbre.at(n * step);
          }
          Mix.add(shaped(note, attack, decay), Mix.gain(playing.normal(4)), out, at);
        }
      }
      return out;
    };
  }

  /** A bowed or blown tune: one note at a time, with vibrato, breath and the body's resonances. */
  private Emitter melody(Dice dice) {
    double lowest = dice.scaleBetween(65, 700);
    double beat = dice.scaleBetween(0.12, 1.2);
    double vibrato = dice.chance(0.35) ? 0 : dice.scaleBetween(0.003, 0.03);
    double vibratoRate = dice.between(4, 7);
    double glide = 1.0 / samples(dice.scaleBetween(0.002, 0.03));
    double breath = dice.scaleBetween(0.003, 0.1);
    double attack = dice.scaleBetween(0.01, 0.12);
    Timbre timbre = Timbre.random((int) (rate / 5.0 / lowest), dice);
    Emitter tune =
        (length, playing) -> {
          float[] out = new float[length];
          double pitch = lowest;
          for (int at = 0; at < length; at += playing.chance(0.2) ? samples(beat) : 0) {
            float[] note = playing.noise(samples(beat * playing.from(1, 2)));
            double goal = lowest * Math.pow(2, playing.from(0, 14) / 12.0);
            double cycles = 0;
            for (int n = 0; n < note.length; n++) {
              pitch += glide * (goal - pitch);
              cycles += pitch * (1 + vibrato * Timbre.PURE.at(vibratoRate * n / rate)) / rate;
              note[n] = timbre.at(cycles) + (float) breath * note[n];
            }
            Mix.add(
                shaped(note, attack, playing.scaleBetween(0.4, 5)),
                Mix.gain(playing.normal(3)),
                out,
                at);
            at += note.length;
          }
          return out;
        };
    Colouring body = Colouring.NONE;
    for (double hertz : new double[] {450, 1200, 2700}) {
      body =
          body.plus(
              new Colouring.Peak(
                  hertz * dice.scaleBetween(0.6, 1.5) / rate, 3, dice.between(0, 15)));
    }
    return tune.coloured(body);
  }

  /** A few kinds of hit, each a burst of noise and a falling tone, on a beat or at random. */
  private Emitter drums(Dice dice) {
    List<float[]> kit = Stream.generate(() -> hit(dice)).limit(dice.from(1, 5)).toList();
    double beat = dice.scaleBetween(0.08, 0.5);
    double looseness = dice.chance(0.6) ? 1.02 : 2.5;
    return (length, playing) -> {
      float[] out = new float[length];
      for (int at = 0;
          at < length;
          at += samples(beat * playing.scaleBetween(1 / looseness, looseness))) {
        for (int i = playing.from(1, 2); i > 0; i--) {
          Mix.add(playing.oneOf(kit), Mix.gain(playing.normal(4)), out, at);
        }
      }
      return out;
    };
  }

  private float[] hit(Dice dice) {
    double decay = dice.scaleBetween(0.01, 0.15);
    float[] hit =
        Mix.atLevel(
            Colouring.random(dice, rate, 12).apply(dice.noise(samples(6 * decay))),
            dice.between(-15, 5));
    double step = dice.scaleBetween(45, 900) / rate;
    double tone = dice.chance(0.6) ? dice.between(0.05, 0.3) : 0;
    for (int n = 0; n < hit.length; n++) {
      hit[n] += (float) tone * Timbre.PURE.at(n * step * (1 - 0.15 * n / hit.length));
    }
    return shaped(hit, 0.001, decay);
  }

  /** Fans, wind and engines: tilted noise and a hum, steady or throbbing. */
  private Emitter machine(Dice dice) {
    double smoothing = Math.min(1, 2 * Math.PI * dice.scaleBetween(60, 8000) / rate);
    double throb = dice.scaleBetween(0.3, 70);
    double depth = dice.chance(0.35) ? 0 : dice.between(0.2, 1);
    double hum = dice.chance(0.5) ? 0 : dice.scaleBetween(0.1, 2);
    double humPitch = dice.scaleBetween(15, 200);
    Timbre pulse = Timbre.random(dice.from(1, 6), dice);
    Timbre humTimbre = Timbre.random(40, dice);
    double pulseSize = 1.5 * Mix.rms(pulse.period());
    return (length, playing) -> {
      float[] out = playing.noise(length);
      double drift = playing.normal(0.1) / length;
      double time = playing.between(0, 10);
      double noise = 0;
      for (int n = 0; n < length; n++) {
        time += (1 + drift * n) / rate;
        noise += smoothing * (out[n] - noise);
        double level = Math.max(0.1, 1 + depth * pulse.at(time * throb) / pulseSize);
        out[n] =
            (float) (level * noise / Math.sqrt(smoothing) + hum * humTimbre.at(time * humPitch));
      }
      return out;
    };
  }

  /** Gives a sound an attack, an exponential decay and a short release, in place. */
  private float[] shaped(float[] sound, double attackSeconds, double decaySeconds) {
    double step = Math.exp(-1 / (decaySeconds * rate));
    double attack = 1.0 / samples(attackSeconds);
    double release = 1.0 / samples(0.02);
    double level = 1;
    for (int n = 0; n < sound.length; n++) {
      level *= step;
      sound[n] *=
          (float) (level * Math.min(1, Math.min((n + 1) * attack, (sound.length - n) * release)));
    }
    return sound;
  }

  private int samples(double seconds) {
    return Math.max(1, (int) (seconds * rate));
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }
}
