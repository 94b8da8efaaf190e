package org.headroom.calibration;

import static org.headroom.calibration.Fixture.LONE;
import static org.headroom.calibration.Fixture.TWINS;
import static org.headroom.calibration.Fixture.assertRefused;
import static org.headroom.calibration.Fixture.assertWarns;
import static org.headroom.calibration.Fixture.group;
import static org.headroom.calibration.Fixture.link;
import static org.headroom.calibration.Fixture.run;
import static org.headroom.calibration.SeriesTable.DAY;
import static org.headroom.calibration.SeriesTable.HOUR;
import static org.headroom.calibration.SeriesTable.daily;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.answers.Answer;
import org.headroom.answers.Tone;
import org.headroom.calibration.fit.ProportionalFit.Evidence;
import org.headroom.core.Progress;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the fit does to a model, and what it says of it. */
class FitTest {
  private static final String TREE =
      """
      <link id='core' capacity='1G' reserved='20M'/><link id='east' capacity='500M'/>
      <link id='west' capacity='500M'/><link id='apart' capacity='500M'/>
      <subscribers id='e1' route='core east' count='10' accessRate='100M' trafficEach='1M'/>
      <subscribers id='e2' route='core east' count='10' accessRate='100M' trafficEach='3M'/>
      <flows id='w' route='core west' traffic='5M'/><flows id='a' route='apart' traffic='7M'/>
      """;

  @TempDir Path folder;

  @Test
  void aTreeSharesWhatItsMeasuredChildrenLeave() throws IOException {
    Calibration result =
        fit(
            TREE,
            "core Mbps,east Mbps",
            time -> (daily(time) + 20 + (time / HOUR == 11 ? 90 : 9)) + "," + daily(time));
    assertEquals(330e6 * 3 / 4, group(result, "e2").traffic(), 1);
    assertEquals(90e6, group(result, "w").traffic(), 1);
    assertEquals(11, group(result, "w").busyHour());
    assertEquals(
        List.of(Evidence.SHARED, Evidence.SHARED, Evidence.INFERRED, Evidence.NONE),
        result.groups().stream().map(Calibration.GroupFit::evidence).toList());
    Network fitted = result.network();
    assertEquals(8.25e6, ((Subscribers) fitted.getClasses().get(0)).getTrafficEach().value());
    assertSame(fitted.getClasses().get(0).getProfile(), fitted.getClasses().get(1).getProfile());
    assertEquals(0.1, fitted.getClasses().get(2).getProfile().getHours().profile().at(0), 1e-9);
    assertNull(fitted.getClasses().get(3).getProfile());
    Answer answer = CalibrationAnswer.of(result);
    assertEquals(
        "Fitted 3 groups to 2 measured links, within 5 % in every hour.", answer.headline().text());
    assertEquals(330e6, answer.charts().get(0).series().get(0).points().get(23).y(), 1);
  }

  @Test
  void aSplitRouteCountsByItsShareAndAPopulationStays() throws IOException {
    String model =
        """
        <node id='a'/><node id='b'/>
        <link id='one' from='a' to='b' capacity='1G'/><link id='two' from='a' to='b' capacity='1G'/>
        <flows id='split' from='a' to='b' traffic='1M'/>
        <population id='school' route='one' count='10' peakRate='8M' meanSize='1 MB' thinkTime='7 s'/>
        """;
    Calibration result = fit(model, "one Mbps", time -> 110);
    assertEquals(2 * (110e6 - 10e6), group(result, "split").traffic(), 1);
    assertEquals(Evidence.NONE, group(result, "school").evidence());
  }

  @Test
  void calibratingAgainChangesNothing() throws IOException {
    Path file = table("core Mbps,east Mbps", time -> 400 + "," + daily(time));
    Network once = run(TREE, "", file).network();
    CalibrationOptions options = new CalibrationOptions().withZone("UTC");
    Network twice = Calibrator.run(once, List.of(file), options, Progress.NONE).network();
    assertTrue(EcoreUtil.equals(once, twice));
  }

  @Test
  void trafficThatTheModelLacksIsNamed() throws IOException {
    Calibration result = fit(TREE, "core Mbps,east Mbps,west Mbps", time -> "400,100,80");
    assertEquals(-0.5, link(result, "core").misfit(), 1e-9);
    assertWarns("traffic that the model lacks was measured on core", result);
    assertEquals(Tone.DOUBTFUL, CalibrationAnswer.of(result).headline().tone());
  }

  @Test
  void aChildAboveItsParentIsBelievedAndNamed() throws IOException {
    Calibration result = fit(TREE, "core Mbps,east Mbps", time -> "100,200");
    assertEquals(200e6, link(result, "east").fitted().get(0), 1);
    assertWarns("less was measured on core", result);
    assertWarns("leave nothing for its other groups", result);
  }

  @Test
  void fullLinksAndRatesAboveTheCapacityAreWarnings() throws IOException {
    Calibration full = fit(LONE, "core Mbps", time -> time < 2 * HOUR ? 970 : 500);
    assertEquals(2, link(full, "core").measured().fullHours());
    assertWarns("the demand on core is higher than measured", full);
    String sector =
        "<link id='core' capacity='1G' sector='true'/><flows id='far' route='core' traffic='1M' radioRate='400M'/>";
    assertWarns("higher than measured", fit(sector, "core Mbps", time -> 380));
    assertWarns("above the capacity", fit(LONE, "core MB/s", time -> 500));
  }

  @Test
  void inAndOutMayLookSwapped() throws IOException {
    Path file = table("core in Mbps,core out Mbps", time -> "300,30");
    assertWarns("look swapped", run(TWINS, "", file));
    assertWarns("look swapped", run(LONE, "", file));
    Calibration told = run(TWINS, "--series core=core:in", file);
    assertEquals(300e6, group(told, "down").traffic(), 1);
    assertEquals(30e6, group(told, "up").traffic(), 1);
    assertEquals(List.of(), told.warnings());
    assertRefused("no series fits", () -> run(TWINS, "--series core=ether9", file));
    assertRefused("no one link", () -> run(TWINS, "--series edge=core", file));
  }

  @Test
  void growthIsFittedFromSixMonthsAndSharedOutLikeTraffic() throws IOException {
    LongFunction<Object> cells =
        time -> {
          double east = 100 * Math.pow(1.4, time / (365.25 * DAY));
          return (20 + east + 100) + "," + east;
        };
    String titles = "core Mbps,east Mbps";
    Path file =
        new SeriesTable(titles)
            .rows(200 * DAY, DAY, cells)
            .rows(7 * DAY, HOUR, cells)
            .write(folder);
    Calibration result = run(TREE, "", file);
    assertEquals(0.4, link(result, "east").trend().orElseThrow().growth(), 0.005);
    assertEquals(0.4, result.network().getClasses().get(0).getGrowth().value(), 0.005);
    assertEquals(0, group(result, "w").growth().orElseThrow(), 0.03);
    assertNull(result.network().getClasses().get(3).getGrowth());
    assertNull(run(TREE, "--keep-growth", file).network().getClasses().get(0).getGrowth());
    Path brief = new SeriesTable(titles).rows(170 * DAY, HOUR, cells).write(folder);
    assertTrue(link(run(TREE, "", brief), "east").trend().isEmpty());
  }

  private Calibration fit(String model, String titles, LongFunction<Object> cells)
      throws IOException {
    return run(model, "", table(titles, cells));
  }

  private Path table(String titles, LongFunction<Object> cells) throws IOException {
    return new SeriesTable(titles).rows(DAY, 900, cells).write(folder);
  }
}
