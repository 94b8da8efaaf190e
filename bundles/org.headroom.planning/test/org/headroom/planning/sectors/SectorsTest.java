package org.headroom.planning.sectors;

import static org.headroom.planning.Studies.links;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Link;
import org.headroom.core.Progress;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class SectorsTest {
  private static final List<Link> SECTOR = List.of(new Link("north", 200).asSector());
  private static final Targets HALF = Targets.NONE.withMinShareOfPeak(0.5);

  private static TrafficClass customers(String id, int count, double plan, double radio) {
    return Studies.withRadio(radio / 200, Studies.users(id, count, plan, 2, 0)).withTargets(HALF);
  }

  private static SectorReport report(TrafficClass... classes) {
    return Sectors.of(Studies.assess(SECTOR, classes), Studies.AUTO, Progress.NONE).get(0);
  }

  @Test
  void weighsCustomersByTheirAirtime() {
    TrafficClass near = customers("near", 10, 50, 200);
    SectorReport report = report(near, customers("far", 2, 25, 20));
    // 24 Mbit/s take 20 / 200 + 4 / 20 of the time.
    assertEquals(24 / 0.3, report.capacityToday(), 1e-9);
    assertEquals(200, report.medianRadioRate());
    SectorReport.AirtimeUser far = report.heaviest().orElseThrow();
    assertEquals(1, far.group());
    assertEquals(0.1, far.airtimeEach(), 1e-12);
    SectorReport.Gain gain = far.gain().orElseThrow();
    Assessment wired = Studies.assess(links(200), near, customers("far", 2, 25, 200));
    assertEquals(wired.group(0).speed().orElseThrow(), gain.speedThen(), 1e-6);
    assertEquals(0.12, gain.airtimeThen(), 1e-12);
    assertTrue(gain.speedNow() < gain.speedThen());
  }

  @Test
  void countsNewcomersAsAddingThemOneByOneWould() {
    TrafficClass near = customers("near", 10, 50, 200);
    TrafficClass far = customers("far", 2, 25, 20);
    List<SectorReport.PlanRoom> plans = report(near, far).room();
    assertEquals(
        List.of(25.0, 50.0), plans.stream().map(SectorReport.PlanRoom::accessRate).toList());
    for (SectorReport.PlanRoom plan : plans) {
      for (SectorReport.Room room : List.of(plan.near(), plan.far())) {
        int more = 0;
        while (Studies.assess(
                SECTOR, near, far, customers("new", more + 1, plan.accessRate(), room.radioRate()))
            .isSafe()) {
          more++;
        }
        assertEquals(new SectorReport.Room(room.radioRate(), more, true), room);
      }
    }
    assertTrue(plans.get(0).near().more() > plans.get(0).far().more());
    assertEquals(0, plans.get(1).far().more());
  }

  @Test
  void aRadioBelowItsTargetDoesNotCloseTheSector() {
    SectorReport report = report(customers("near", 10, 50, 200), customers("far", 1, 50, 20));
    assertEquals(1, report.beyondHelp());
    assertTrue(report.room().get(0).near().more() > 0);
  }

  @Property(seed = "81", tries = 8)
  void estimatesRoomCloseToWhatAnalysesFind(@ForAll long seed) {
    Random random = new Random(seed);
    TrafficClass[] classes = new TrafficClass[20];
    Arrays.setAll(
        classes, c -> customers("c" + c, 1, 25 << (c % 2), 200 / (1 + random.nextInt(4))));
    Assessment today = Studies.assess(SECTOR, classes);
    SectorRoom room =
        new SectorRoom(today, Studies.AUTO, Map.of(0, IntStream.range(0, 20).boxed().toList()));
    List<SectorReport.PlanRoom> estimated = room.find(List.of(0), 0, Progress.NONE).get(0);
    List<SectorReport.PlanRoom> exact = room.find(List.of(0), 1000, Progress.NONE).get(0);
    for (int plan = 0; plan < 2; plan++) {
      for (Function<SectorReport.PlanRoom, SectorReport.Room> place :
          List.<Function<SectorReport.PlanRoom, SectorReport.Room>>of(
              SectorReport.PlanRoom::near, SectorReport.PlanRoom::far)) {
        long truth = place.apply(exact.get(plan)).more();
        assertEquals(truth, place.apply(estimated.get(plan)).more(), 1 + 0.2 * truth);
      }
    }
  }
}
