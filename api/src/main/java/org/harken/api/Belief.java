package org.harken.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a fusion concludes.
 *
 * @param probabilities for each direction of the {@link AzimuthGrid}, the chance that the target is
 *     there if it is present at all. They sum to 1.
 * @param presence the chance that the target is present; 1 from a fusion that has no test of it
 */
public record Belief(double[] probabilities, double presence) {
  /** Under one, so that a lone sharp peak beats its neighbours, whose range holds it too. */
  private static final double NEIGHBOUR_WORTH = 0.9;

  /** Returns the belief that the target is not there. */
  public static Belief absent(AzimuthGrid grid) {
    double[] flat = new double[grid.size()];
    Arrays.fill(flat, 1.0 / grid.size());
    return new Belief(flat, 0);
  }

  /** Tells whether the target is at least as likely present as absent. */
  public boolean isPresent() {
    return presence >= 0.5;
  }

  /** Returns the directions that the probabilities belong to. */
  public AzimuthGrid grid() {
    return new AzimuthGrid(probabilities.length);
  }

  /** Returns it as a head sees it that has since turned left by some degrees. */
  public Belief afterTurn(double degrees) {
    return new Belief(grid().afterTurn(probabilities, degrees), presence);
  }

  /** Returns the share of the distribution within {@link Azimuth#TOLERANCE} of a direction. */
  public double shareNear(Azimuth azimuth) {
    AzimuthGrid grid = grid();
    double share = 0;
    int reach = Math.min((int) (Azimuth.TOLERANCE / grid.step()) + 1, (grid.size() - 1) / 2);
    for (int offset = -reach; offset <= reach; offset++) {
      int i = grid.wrap(grid.nearest(azimuth) + offset);
      share += grid.azimuth(i).isWithin(Azimuth.TOLERANCE, azimuth) ? probabilities[i] : 0;
    }
    return Math.min(1, share);
  }

  /** Compares the probabilities by value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Belief belief
        && Double.compare(presence, belief.presence) == 0
        && Arrays.equals(probabilities, belief.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(probabilities) + Double.hashCode(presence);
  }

  @Override
  public String toString() {
    return "Belief[presence=" + presence + ", over " + probabilities.length + " azimuths]";
  }

  /** Returns the local maxima round the circle, highest first. A flat distribution has none. */
  public List<Peak> peaks() {
    AzimuthGrid grid = grid();
    List<Peak> peaks = new ArrayList<>();
    for (int i = 0; i < probabilities.length; i++) {
      double height = probabilities[i];
      if (height > probabilities[grid.wrap(i - 1)] && height >= probabilities[grid.wrap(i + 1)]) {
        peaks.add(new Peak(grid.azimuth(i), height));
      }
    }
    peaks.sort(Comparator.comparingDouble(Peak::probability).reversed());
    return peaks;
  }

  /**
   * Returns the peaks as answers, the best first. An answer is right if it is near the truth, so
   * each has the probability within {@link Azimuth#TOLERANCE} of it.
   */
  public List<Peak> likeliestToBeRight() {
    double[] worth = new double[probabilities.length];
    Arrays.setAll(
        worth,
        i ->
            NEIGHBOUR_WORTH * shareNear(grid().azimuth(i))
                + (1 - NEIGHBOUR_WORTH) * probabilities[i]);
    return new Belief(worth, 1)
        .peaks().stream()
            .map(peak -> new Peak(peak.azimuth(), shareNear(peak.azimuth())))
            .sorted(Comparator.comparingDouble(Peak::probability).reversed())
            .toList();
  }

  /** Returns the first of {@link #likeliestToBeRight}, unless the distribution is flat. */
  public Optional<Peak> best() {
    return likeliestToBeRight().stream().findFirst();
  }
}
