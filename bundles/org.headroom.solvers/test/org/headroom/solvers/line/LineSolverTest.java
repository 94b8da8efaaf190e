package org.headroom.solvers.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Result;
import org.headroom.core.SizeLaw;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.solvers.Networks;
import org.headroom.solvers.workload.JointWorkload;
import org.junit.jupiter.api.Test;

class LineSolverTest {
  private static final Problem EQUAL =
      new Problem(
          Networks.links(1, 1),
          List.of(
              Networks.flows(0.2, 0, 1).withSizes(4.0 / 3, SizeLaw.EXPONENTIAL),
              Networks.flows(0.3, 0).withSizes(1, SizeLaw.EXPONENTIAL),
              Networks.flows(0.1, 1).withSizes(2.0 / 3, SizeLaw.EXPONENTIAL)));

  @Property(seed = "41", tries = 25)
  void agreesWithTheStatesAndTheSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    Problem line =
        Networks.atLoad(
            new Problem(
                Networks.links(random.doubles(3, 1, 5).toArray()),
                List.of(
                    Networks.flows(random.nextDouble(), 0, 1, 2),
                    Networks.flows(random.nextDouble(), 0),
                    Networks.flows(random.nextDouble(), 2))),
            0.5);
    Result closedForm = Networks.solve(line, "line");
    Networks.assertAgree(Networks.solve(line, "states"), closedForm, 1e-9);
    Networks.assertAgree(Networks.solve(line, "subsets"), closedForm, 1e-12);
  }

  @Test
  void meanWorkloadsAreThoseOfEquationSeven() {
    double ofLong = 0.2 * 4 / 3 / 0.8 * (1 + 0.3 / 0.5 + 0.1 / 0.7);
    List<LinkResult> links = Networks.ANALYSIS.solve(EQUAL).links();
    assertEquals(ofLong + 0.3 / 0.5, links.get(0).metrics().get(Metric.MEAN_WORKLOAD), 1e-14);
    assertEquals(
        ofLong + 0.1 * 2 / 3 / 0.7, links.get(1).metrics().get(Metric.MEAN_WORKLOAD), 1e-14);
  }

  @Test
  void theWorkloadOfOneLinkFollowsPollaczekAndKhinchin() {
    // λ E(S²) / (2 (1 − ρ)) with λ = 0.25 and ρ = 0.5 is E(S²) / 4.
    SizeLaw uniform =
        new SizeLaw.Measured(List.of(new SizeLaw.Point(0, 0), new SizeLaw.Point(4, 1)), false);
    assertEquals(4.0 / 4, workload(new SizeLaw.Deterministic()).orElseThrow(), 1e-14);
    assertEquals(16.0 / 3 / 4, workload(uniform).orElseThrow(), 1e-14);
    assertEquals(40.0 / 4, workload(new SizeLaw.Lognormal(3)).orElseThrow(), 1e-13);
    assertEquals(16.0 / 3 / 4, workload(new SizeLaw.Pareto(3)).orElseThrow(), 1e-14);
    assertTrue(workload(new SizeLaw.Pareto(1.5)).isEmpty());
  }

  @Test
  void theJointTransformIsThatOfTheorem32() {
    double ofLong = 0.15 / (0.75 + 0.4 + 0.9);
    double printed =
        (1 - ofLong)
            / 0.8
            * 0.5
            / (1 - ofLong - 0.3 / 1.4)
            * 0.7
            / (1 - ofLong - 0.15 / (1.5 + 0.9));
    JointWorkload work = JointWorkload.of(EQUAL);
    assertEquals(printed, work.transform(0.4, 0.9), 1e-14);
    assertEquals(work.mean(1), (1 - work.transform(0, 1e-7)) / 1e-7, 1e-6);
    assertThrows(IllegalArgumentException.class, () -> work.transform(0.4));
    assertThrows(IllegalArgumentException.class, () -> work.transform(0.4, Double.NaN));
    assertThrows(MethodException.class, () -> JointWorkload.of(EQUAL.scaled(2)));
  }

  @Test
  void reservedTrafficLeavesTheWorkloadASmallerLink() {
    // M/M/1 on the 3 bit/s that are left: ρ / (1 − ρ) = 2 flows, each with 5 bits to go.
    Problem link =
        new Problem(
            List.of(new Link("l", 10).withReserved(7)),
            List.of(Networks.flows(2, 0).withSizes(5, SizeLaw.EXPONENTIAL)));
    assertEquals(10, JointWorkload.of(link).mean(0), 1e-12);
    assertEquals(
        1.0 / 3 / (1 - 2.0 / 3 / (1 + 5 * 0.2)), JointWorkload.of(link).transform(0.2), 1e-14);
  }

  @Test
  void theTransformRefusesSlowRadiosAndHours() {
    TrafficClass flows = Networks.flows(2, 0).withSizes(5, SizeLaw.EXPONENTIAL);
    Profile night =
        Profile.of(DoubleStream.iterate(0, share -> share + 0.04).limit(Profile.HOURS).toArray());
    for (Traits traits : List.of(Traits.NONE.withRadioShare(0.5), Traits.NONE.withProfile(night))) {
      Problem sector =
          new Problem(List.of(new Link("l", 10).asSector()), List.of(flows.withTraits(traits)));
      assertThrows(MethodException.class, () -> JointWorkload.of(sector));
    }
  }

  private static OptionalDouble workload(SizeLaw law) {
    Problem link =
        new Problem(Networks.links(1), List.of(Networks.flows(0.5, 0).withSizes(2, law)));
    return Networks.solve(link, "line").links().get(0).metrics().find(Metric.MEAN_WORKLOAD);
  }
}
