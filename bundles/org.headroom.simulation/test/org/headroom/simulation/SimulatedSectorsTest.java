package org.headroom.simulation;

import static org.headroom.simulation.SimulatedNetworks.POLICIES;
import static org.headroom.simulation.SimulatedNetworks.assertNear;
import static org.headroom.simulation.SimulatedNetworks.network;
import static org.headroom.simulation.SimulatedNetworks.over;
import static org.headroom.simulation.SimulatedNetworks.simulate;
import static org.headroom.simulation.SimulatedNetworks.tested;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.junit.jupiter.api.Test;

/** Sectors, reserved traffic and hours in the simulator. */
class SimulatedSectorsTest {
  private static final Link SECTOR = new Link("ap", 10).asSector();

  /** Equal airtime makes a lone sector a processor-sharing queue, here at a load of 0.6. */
  @Test
  void everyPolicySharesAirtime() {
    for (Sharing sharing : POLICIES) {
      TrafficClass near = over(new Source.Flows(2), 0);
      TrafficClass far = tested(radio(over(new Source.Flows(1), 0), 0.25), 1.25);
      Result result = simulate(new Problem(List.of(SECTOR), List.of(near, far), sharing), 150_000);
      assertNear(10 * 0.4, result.classes().get(0).metrics(), Metric.THROUGHPUT);
      assertNear(2.5 * 0.4, result.classes().get(1).metrics(), Metric.THROUGHPUT);
      assertNear(1 - 0.36, result.classes().get(1).metrics(), Metric.PASS_RATE);
      assertEquals(3, result.links().get(0).traffic(), 1e-12);
      assertEquals(0.6, result.links().get(0).load(), 1e-12);
    }
  }

  @Test
  void aSectorThatIsOutOfAirtimePassesOnWhatItCarries() {
    TrafficClass far = radio(over(new Source.Flows(3), 0, 1), 0.2);
    TrafficClass wired = over(new Source.Flows(1), 1);
    List<Link> links = List.of(SECTOR, new Link("backhaul", 5));
    Result result = simulate(new Problem(links, List.of(far, wired), Sharing.MAX_MIN), 50_000);
    assertTrue(result.links().get(0).overloaded());
    assertFalse(result.classes().get(0).stable());
    assertNear(5 - 2 - 1, result.classes().get(1).metrics(), Metric.THROUGHPUT);
  }

  @Test
  void reservedTrafficIsServedFirst() {
    List<TrafficClass> classes = List.of(over(new Source.Flows(3), 0));
    Result result =
        simulate(new Problem(List.of(new Link("l", 10).withReserved(4)), classes), 50_000);
    assertNear(3, result.classes().get(0).metrics(), Metric.THROUGHPUT);
    assertEquals(0.7, result.links().get(0).load(), 1e-12);
    Problem full = new Problem(List.of(new Link("l", 10).withReserved(7)), classes);
    assertFalse(simulate(full, 1000).classes().get(0).stable());
  }

  @Test
  void refusesAWholeDay() {
    double[] hours = new double[Profile.HOURS];
    hours[20] = 1;
    TrafficClass homes =
        over(new Source.Flows(1), 0).withTraits(Traits.NONE.withProfile(Profile.of(hours)));
    Problem day = network(Sharing.MAX_MIN, List.of(2.0), homes);
    assertThrows(MethodException.class, () -> simulate(day, 1000));
  }

  private static TrafficClass radio(TrafficClass traffic, double share) {
    return traffic.withTraits(traffic.traits().withRadioShare(share));
  }
}
