package org.headroom.planning.sectors;

import java.util.List;
import java.util.Optional;

/**
 * The answers for one radio sector, in its busiest hour.
 *
 * @param link its position
 * @param customers how many users cross it; a group of flows counts as one
 * @param capacityToday the bit/s that it carries when full, with today's mix of radio rates
 * @param medianRadioRate of its customers, in bit/s
 * @param beyondHelp how many customers miss a target even on an idle network; they limit no room
 * @param room for each plan that its subscribers have, the slowest first
 * @param heaviest the customer who takes the most airtime; empty if nobody takes any
 */
public record SectorReport(
    int link,
    long customers,
    double capacityToday,
    double medianRadioRate,
    long beyondHelp,
    List<PlanRoom> room,
    Optional<AirtimeUser> heaviest) {
  /** Copies the list. */
  public SectorReport {
    room = List.copyOf(room);
  }

  /**
   * How many more customers of one plan fit, if nothing else grows. They have the mean traffic of
   * those on the plan, and must meet its targets too.
   *
   * @param accessRate the plan, in bit/s
   * @param customers how many are on it today
   * @param near with the best radio rate of today's customers
   * @param far with the worst
   */
  public record PlanRoom(double accessRate, long customers, Room near, Room far) {}

  /**
   * Room at one radio rate.
   *
   * @param radioRate in bit/s
   * @param more how many more surely fit
   * @param verified whether analyses confirmed it; otherwise it is an estimate
   */
  public record Room(double radioRate, long more, boolean verified) {}

  /**
   * The group whose customers take the most airtime each.
   *
   * @param group its position
   * @param radioRate in bit/s
   * @param airtimeEach the share of the sector's time that one of them takes
   * @param gain if its radios were as good as the median; empty if they are, or nobody else is
   *     there
   */
  public record AirtimeUser(int group, double radioRate, double airtimeEach, Optional<Gain> gain) {}

  /**
   * What the other customers of a sector would gain. Speeds are their means in bit/s, in which an
   * overloaded customer counts as 0.
   *
   * @param speedNow today
   * @param speedThen with the better radios
   * @param airtimeThen the sector's load then
   * @param alone whether only this sector was changed in the analysis, rather than all at once
   */
  public record Gain(double speedNow, double speedThen, double airtimeThen, boolean alone) {}
}
