package org.headroom.calibration;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.calibration.fit.ProportionalFit.Evidence;
import org.headroom.calibration.history.Irregularities;
import org.headroom.calibration.history.MeasuredDay;
import org.headroom.calibration.history.Trend;
import org.headroom.core.Link;
import org.headroom.core.Profile;
import org.headroom.core.TrafficClass;
import org.headroom.model.network.Network;

/**
 * A fitted model, and how it came about. Rates are in bit/s.
 *
 * @param network a copy of the model, with the fitted values
 * @param links the measured links
 * @param groups all classes, in the model's order
 * @param window the days that make the typical day
 * @param remarks what was assumed or skipped
 */
public record Calibration(
    Network network,
    List<LinkFit> links,
    List<GroupFit> groups,
    List<UsedSeries> series,
    Window window,
    List<String> remarks,
    List<String> warnings) {
  /** Counters that are polled at different moments disagree by up to this share. */
  public static final double TOLERANCE = 0.05;

  /**
   * The last days up to the newest sample.
   *
   * @param zoned whether the time zone matters, or the user gave it
   * @param high whether a high day was taken in place of the mean day
   */
  public record Window(
      ZonedDateTime end, int days, boolean zoned, boolean high, int clockChanges) {}

  /**
   * A series, or an archive of one, that was used.
   *
   * @param link the position of its link
   * @param step the usual length of its rows, in seconds
   */
  public record UsedSeries(
      String file, String name, int link, String reading, long step, long samples, String mended) {}

  /**
   * A measured link.
   *
   * @param fitted what the fitted model puts on it in each hour, with its reserved traffic
   * @param used whether any class crosses it
   * @param squeezed whether the measured links behind it leave nothing for its other classes
   */
  public record LinkFit(
      int position,
      Link link,
      MeasuredDay measured,
      List<Double> fitted,
      boolean used,
      boolean squeezed,
      Optional<Trend> trend,
      Irregularities irregularities) {

    /** The measured rate of its busy hour. */
    public double busiest() {
      return measured.busiest();
    }

    /** Fitted less measured in the hour where they differ most, as a share of the busy hour. */
    public double misfit() {
      double worst =
          IntStream.range(0, Profile.HOURS)
              .mapToDouble(hour -> fitted.get(hour) - measured.at(hour))
              .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
      return worst / Math.max(1, busiest());
    }

    /** Whether it carries traffic that the model lacks. */
    public boolean carriesMore() {
      return misfit() < -TOLERANCE;
    }

    /** Whether the model puts more on it than was measured. */
    public boolean carriesLess() {
      return misfit() > TOLERANCE;
    }

    /** Whether it was full at times, so that its demand is higher than measured. */
    public boolean wasFull() {
      return measured.fullHours() > 0;
    }
  }

  /**
   * A class.
   *
   * @param group as it was
   * @param traffic of all its users in its busiest hour, as fitted
   * @param growth its fitted yearly growth
   */
  public record GroupFit(
      int position,
      TrafficClass group,
      Evidence evidence,
      double traffic,
      int busyHour,
      OptionalDouble growth) {
    /** The traffic of its busiest hour before the fit. */
    public double before() {
      return group.source().offeredTraffic() * group.traits().profile().highest();
    }

    /** Whether the fit gave it its traffic. */
    public boolean isFitted() {
      return evidence != Evidence.NONE;
    }
  }
}
