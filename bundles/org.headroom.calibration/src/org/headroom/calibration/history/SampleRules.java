package org.headroom.calibration.history;

import java.time.ZoneId;
import java.util.Optional;
import org.headroom.calibration.counters.TrafficUnit;

/**
 * What the user said about the samples.
 *
 * @param unit for series that state none
 * @param counters whether the series of tables and of Prometheus are raw counters, however they
 *     look
 * @param timesStart whether the times of tables start their intervals; empty if she did not say
 * @param hasZone whether she gave the zone, which else is this computer's
 * @param days how many of the last days make the typical day
 * @param highDay whether that is a high day rather than the mean day
 */
public record SampleRules(
    Optional<TrafficUnit> unit,
    boolean counters,
    Optional<Boolean> timesStart,
    ZoneId zone,
    boolean hasZone,
    int days,
    boolean highDay) {}
