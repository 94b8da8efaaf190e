package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.headroom.core.MethodException;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.Simulator;
import org.headroom.core.Solver;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.Simulation;
import org.headroom.ui.results.parts.Computation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class SimulationTest {
  private static final String FLOWS = "For this many transfers:";

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void intervalsStandBesideTheAnalyticValuesUntilAnEditDatesThem() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");

    desk.inDialog(
        "Simulate",
        () -> desk.run("org.headroom.ui.results.simulate"),
        dialog -> {
          dialog.choose("max-min fairness between transfers");
          dialog.press(FLOWS);
          dialog.field(FLOWS).setText("many");
          assertFalse(dialog.button("Simulate").isEnabled());
          dialog.field(FLOWS).setText("2e5");
          dialog.field("Seed:").setText("7");
          dialog.press("Simulate");
        });
    classes.awaitSaying("under max-min fairness between transfers, seed 7");
    Panel.await(2, () -> classes.column("Speed, simulated").size());
    assertTrue(
        classes.column("Speed, simulated").get(0).matches("~.* Mbit/s \\(.* to .* Mbit/s\\)"));
    assertEquals(40e6, simulated().classes().get(1).metrics().get(Metric.THROUGHPUT), 4e6);
    assertEquals(2, classes.column("95 % within, simulated").size());

    desk.setCapacity("200 Mbit/s");
    classes.awaitSaying("The simulation is out of date");
    classes.awaitColumn("Speed", "140 Mbit/s", "900 Mbit/s");
    assertEquals(List.of(), classes.column("Speed, simulated"));
    assertEquals(2, classes.column("Speed, simulated (out of date)").size());
  }

  @Test
  void stoppingKeepsTheResultsSoFar() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    long asked = 200_000_000;
    SimulationOptions options = SimulationOptions.DEFAULT.withFlows(asked).withThreads(1);
    Simulation.start(desk.live(), new Simulation.Request(options, Optional.empty()));
    Panel.until(() -> classes.says().matches(".*Simulating… \\d+ %.*"), classes::says);

    classes.follow("Stop");
    Panel.await(2, () -> classes.column("Speed, simulated").size());
    long flows = simulated().completedFlows().orElseThrow();
    assertTrue(flows > 0 && flows < asked, "completed " + flows);
    classes.awaitSaying(simulated().warnings().get(0));
  }

  @Test
  void aPolicyThatCannotBeSimulatedOffersAnother() throws CoreException {
    class OnlyMaxMin extends HalfRateSolver implements Simulator {
      @Override
      public int priority() {
        return Integer.MAX_VALUE;
      }

      @Override
      public Result simulate(Problem problem, SimulationOptions options, Progress progress) {
        if (problem.sharing().equals(Sharing.BALANCED)) {
          throw new MethodException("Balanced fairness is too costly here.");
        }
        return solve(problem, progress);
      }
    }
    ServiceRegistration<Solver> service =
        FrameworkUtil.getBundle(Desk.class)
            .getBundleContext()
            .registerService(Solver.class, new OnlyMaxMin(), null);
    try {
      desk.open("town.headroom", Desk.TWO_LINKS);
      Panel groups = desk.view(GroupsView.ID);
      Simulation.start(
          desk.live(), new Simulation.Request(SimulationOptions.DEFAULT, Optional.empty()));
      groups.awaitSaying("too costly here");
      groups.follow("Simulate max-min");
      groups.awaitSaying("under max-min fairness between transfers");
    } finally {
      desk.page().closeAllEditors(false);
      service.unregister();
    }
  }

  @Test
  void closingTheModelStopsItsSimulation() throws CoreException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    desk.view(GroupsView.ID).awaitSaying("Every target is met.");
    SimulationOptions endless = SimulationOptions.DEFAULT.withFlows(SimulationOptions.MOST_FLOWS);
    Simulation.start(desk.live(), new Simulation.Request(endless, Optional.empty()));
    Computation<?> running = Simulation.of(desk.live());
    assertTrue(running.isRunning());

    desk.page().closeAllEditors(false);
    Panel.await(false, running::isRunning);
  }

  private Result simulated() {
    return Simulation.of(desk.live()).found().orElseThrow().value().solved().result();
  }
}
