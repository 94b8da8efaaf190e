package org.headroom.simulation.sharing;

/** Flows that are all alike, which every policy serves in the same way: processor sharing. */
final class EvenScheduler extends UserGroup implements Scheduler {
  private static final int EFFORT_PER_EVENT = 60;
  private static final double TIE = 1e-9;

  private final GroupsByFlowCount groups = new GroupsByFlowCount(flowsEach -> this);
  private final double secondsPerBitAtPeak;
  private final double secondsPerBitOfLink;
  private final double flowsAtPeak;
  private double served;
  private double since;
  private double rate;
  private double due = Double.POSITIVE_INFINITY;
  private long effort;

  /** Takes the peak of each flow, and the least capacity on their path. */
  EvenScheduler(double peak, double capacity) {
    this.secondsPerBitAtPeak = 1 / peak;
    this.secondsPerBitOfLink = 1 / capacity;
    this.flowsAtPeak = capacity / peak * (1 + TIE);
  }

  @Override
  public double flowRate() {
    return rate;
  }

  @Override
  public double served(double now) {
    return served + rate * (now - since);
  }

  @Override
  public GroupsByFlowCount groupsOf(ServiceClass service) {
    return groups;
  }

  @Override
  public void update(UserGroup group, double now) {
    served = served(now);
    since = now;
    double secondsPerBit = Math.max(secondsPerBitAtPeak, size() * secondsPerBitOfLink);
    rate = 1 / secondsPerBit;
    due = now + (members.firstKey() - served) * secondsPerBit;
    congestion.set(size() > flowsAtPeak, now);
    effort += EFFORT_PER_EVENT;
  }

  @Override
  public void update(UserGroup from, UserGroup to, double now) {
    update(to, now);
  }

  @Override
  public double nextCompletion() {
    return due;
  }

  @Override
  public GroupMember nextToComplete() {
    return members.first();
  }

  @Override
  public long effort() {
    return effort;
  }
}
