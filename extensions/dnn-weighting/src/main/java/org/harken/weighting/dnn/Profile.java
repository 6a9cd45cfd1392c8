package org.harken.weighting.dnn;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harken.api.HarkenException;
import org.harken.api.Ratemap;
import org.harken.api.SourceModel;
import org.harken.api.Tensor;

/** A source's signature: in each band, how loud it is, how much it varies, and how fast. */
final class Profile {
  static final int MEASURES = 4;

  private static final String TENSOR = "dnn.profile";
  private static final int SHORT_FRAMES = 2;
  private static final int LONG_FRAMES = 10;

  private Profile() {}

  /** Returns the signature in a source model, indexed [measure · bands + band]. */
  static float[] from(SourceModel source, int bands) {
    if (!source.model().tensors().containsKey(TENSOR)) {
      throw new HarkenException(
          source.model().origin()
              + " has no profile for the weighting 'dnn'; enrol the source with `harken enrol`");
    }
    return source.model().tensor(TENSOR, MEASURES, bands).values();
  }

  static Map<String, Tensor> measure(List<Ratemap> clips, int bands) {
    float[] profile = new float[MEASURES * bands];
    for (Ratemap clip : clips) {
      Ratemap relative = clip.relative(Ratemap.RELATIVE_FLOOR);
      for (int band = 0; band < bands; band++) {
        float[] course = relative.band(band);
        profile[band] += meanChange(course, SHORT_FRAMES) / clips.size();
        profile[bands + band] += meanChange(course, LONG_FRAMES) / clips.size();
        Arrays.sort(course);
        float loud = Context.quantile(course, 0.9);
        profile[2 * bands + band] += loud / clips.size();
        profile[3 * bands + band] += (loud - Context.quantile(course, 0.3)) / clips.size();
      }
    }
    return Map.of(TENSOR, Tensor.of(profile, MEASURES, bands));
  }

  private static float meanChange(float[] course, int distance) {
    float sum = 0;
    for (int frame = distance; frame < course.length; frame++) {
      sum += Math.abs(course[frame] - course[frame - distance]);
    }
    return sum / Math.max(1, course.length - distance);
  }
}
