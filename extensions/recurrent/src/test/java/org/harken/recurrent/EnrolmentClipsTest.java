package org.harken.recurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.harken.api.Ratemap;
import org.junit.jupiter.api.Test;

class EnrolmentClipsTest {
  /** Returns how many different clips are kept of a take that is played several times. */
  private static long differentKept(int clips, int plays) {
    List<Ratemap> heard =
        IntStream.range(0, clips * plays)
            .mapToObj(i -> new Ratemap(new float[][] {{(float) (i % clips)}}))
            .toList();
    float[] kept = EnrolmentClips.tensors(heard, 1).get("recurrent.levels").values();
    return IntStream.range(0, kept.length).mapToDouble(i -> kept[i]).distinct().count();
  }

  @Test
  void aTakeThatIsHeardOnceKeepsNoClipTwice() {
    for (int clips = 1; clips < 40; clips++) {
      assertThat(differentKept(clips, 1)).as("of %s", clips).isEqualTo(Math.min(10, clips));
    }
  }

  @Test
  void aTakeThatIsPlayedInManyRoomsKeepsMostlyDifferentClips() {
    for (int clips = 4; clips < 120; clips++) {
      assertThat(differentKept(clips, Math.min(12, (119 + clips) / clips)))
          .as("of %s", clips)
          .isGreaterThan(Math.min(10, clips) / 2);
    }
  }
}
