package org.headroom.simulation.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import javax.management.JMException;
import javax.management.ObjectName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Part;
import org.headroom.simulation.sharing.Scheduler;
import org.headroom.simulation.stats.ClassCounters;
import org.junit.jupiter.api.Test;

class ReplicationTest {
  /** The mesh's rates are checked against the definitions; the fast schedulers must match them. */
  @Property(seed = "1", tries = 150)
  void treesRunTheSameHistoryAsTheGeneralScheduler(@ForAll long seed) {
    Random random = new Random(seed);
    Sharing sharing =
        List.of(Sharing.MAX_MIN, Sharing.USER_MAX_MIN, Sharing.alphaFair(2)).get(random.nextInt(3));
    Scenario scenario = scenario(randomTree(random, sharing));
    Replication fast = run(scenario, scenario.schedulers().create(), 600);
    Replication general = run(scenario, scenario.schedulers().createForMesh(), 600);
    for (int c = 0; c < scenario.classes().size(); c++) {
      ClassCounters expected = general.counters(c);
      ClassCounters actual = fast.counters(c);
      assertEquals(expected.flows(), actual.flows());
      assertEquals(expected.flowTime(), actual.flowTime(), 1e-5 * expected.flowTime());
      assertEquals(expected.congestedTime(), actual.congestedTime(), 1e-5 * expected.flowTime());
      assertEquals(expected.congestedArrivals(), actual.congestedArrivals());
    }
  }

  @Test
  void eventsAllocateNothing() throws JMException {
    Scenario scenario = scenario(randomTree(new Random(3), Sharing.MAX_MIN));
    for (Scheduler scheduler :
        List.of(scenario.schedulers().create(), scenario.schedulers().createForMesh())) {
      Replication replication = run(scenario, scheduler, 100_000);
      allocatedBytes();
      long before = allocatedBytes();
      replication.advance(300_000, Long.MAX_VALUE);
      long bytes = allocatedBytes() - before;
      assertTrue(bytes < 200_000, bytes + " bytes for 200,000 flows");
    }
  }

  private static long allocatedBytes() throws JMException {
    ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(threads, "CurrentThreadAllocatedBytes");
  }

  private static Scenario scenario(Problem problem) {
    return Scenario.of(problem, problem::effectivePeak, Optional.empty());
  }

  private static Replication run(Scenario scenario, Scheduler scheduler, int flows) {
    Replication replication =
        new Replication(scenario, scheduler, new SplittableRandom(7), new SplittableRandom(8));
    replication.advance(flows, Long.MAX_VALUE);
    return replication;
  }

  /** Whole-number rates, so that links and peaks often tie. */
  private static Problem randomTree(Random random, Sharing sharing) {
    List<List<Integer>> paths = new ArrayList<>(List.of(List.of(0)));
    boolean wide = random.nextBoolean();
    for (int link = 1, count = 1 + random.nextInt(14); link < count; link++) {
      List<Integer> path = new ArrayList<>(paths.get(random.nextInt(wide ? 1 : link)));
      path.add(link);
      paths.add(path);
    }
    List<TrafficClass> classes = new ArrayList<>();
    double[] traffic = new double[paths.size()];
    for (int c = 0, count = 1 + random.nextInt(24); c < count; c++) {
      List<Integer> path = paths.get(random.nextInt(paths.size()));
      double peak = 1e6 * (1 + random.nextInt(8));
      Source source =
          List.of(
                  new Source.Flows(1e6, random.nextBoolean() ? peak : Double.POSITIVE_INFINITY),
                  new Source.Subscribers(2, peak, 5e5),
                  new Source.Population(2, 8e6, 10, peak))
              .get(random.nextInt(3));
      path.forEach(link -> traffic[link] += 1e6);
      Route route = Route.of(path.stream().mapToInt(link -> link).toArray());
      classes.add(TrafficClass.of("c" + c, source, route).withWeight(1 + 3 * random.nextInt(2)));
    }
    List<Link> links = new ArrayList<>();
    for (double offered : traffic) {
      links.add(new Link("l" + links.size(), offered + 1e6 * (1 + random.nextInt(4))));
    }
    return Part.of(new Problem(links, classes, sharing)).get(0).problem();
  }
}
