package org.harken.recurrent;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harken.api.Layout;
import org.harken.api.Model;

/** Works out the bands of a model of version 1, which records only three of their centres. */
final class FirstVersion {
  private static final Pattern BANDS =
      Pattern.compile(" ([1-9]\\d{1,2}|[2-9]) bands at (\\d{1,6})-(\\d{1,6})-(\\d{1,6}) Hz");

  /** The record is rounded to whole hertz. */
  private static final double TOLERANCE_HERTZ = 2;

  private FirstVersion() {}

  /** Returns the centres, if they are those of a layout or lie evenly in ERB rate. */
  static List<Double> centres(Model model, Layout layout) {
    String frontend = model.metadata().getOrDefault("frontend", layout.frontend());
    Matcher bands = BANDS.matcher(frontend);
    if (!frontend.equals(layout.frontend()) && bands.find()) {
      int count = Integer.parseInt(bands.group(1));
      double lowest = Double.parseDouble(bands.group(2)) + Format.ERB_CORNER_HERTZ;
      double ratio = (Double.parseDouble(bands.group(4)) + Format.ERB_CORNER_HERTZ) / lowest;
      List<Double> even =
          IntStream.range(0, count)
              .mapToObj(i -> lowest * Math.pow(ratio, i / (count - 1.0)) - Format.ERB_CORNER_HERTZ)
              .toList();
      if (Math.abs(even.get(count / 2) - Double.parseDouble(bands.group(3))) < TOLERANCE_HERTZ) {
        return even;
      }
    }
    model.requireFrontend(layout);
    return layout.centres();
  }
}
