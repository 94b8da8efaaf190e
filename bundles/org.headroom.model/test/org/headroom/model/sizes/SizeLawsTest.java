package org.headroom.model.sizes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headroom.core.SizeLaw;
import org.headroom.core.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeLawsTest {
  @TempDir Path folder;

  @Test
  void readsTheNamedLaws() {
    assertEquals(SizeLaw.EXPONENTIAL, SizeLaws.parse(null, null));
    assertEquals(new SizeLaw.Deterministic(), SizeLaws.parse(" Deterministic ", null));
    assertEquals(new SizeLaw.Lognormal(2), SizeLaws.parse("lognormal(cv=2)", null));
    assertEquals(new SizeLaw.Pareto(1.5), SizeLaws.parse("pareto ( shape = 1.5 )", null));
    assertEquals(new SizeLaw.Hyperexponential(3), SizeLaws.parse("hyperexponential(cv=3)", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weibull | is no size distribution",
        "pareto | needs its shape",
        "pareto(1.5) | by name",
        "pareto(shape=1) | above 1",
        "pareto(shape=2 | is no size distribution",
        "lognormal(cv=NaN) | must be a number",
        "lognormal(cv=1, cv=2) | repeated",
        "hyperexponential(cv=0.5) | at least 1",
        "exponential(mean=2) | unknown",
        "measured(file=a.txt) | needs its unit",
        "measured(file=a.txt, unit=B) | needs its interpolation",
        "measured(file=a.txt, unit=packets, interpolation=step) | is no size",
        "measured(file=a.txt, unit=B, interpolation=cubic) | linear or step",
        "measured(file=a.txt, unit=B, interpolation=step) | does not exist"
      })
  void guessesNothing(String text, String complaint) {
    assertRefused(text, complaint);
  }

  @Test
  void readsAFileBesideTheModel() throws IOException {
    Files.writeString(folder.resolve("web, 2.txt"), "# kB %\r\n0 0\r\n10 50\r\n30,100\r\n");
    assertEquals(12.5 * 8000, mean("web, 2.txt, unit=kB, interpolation=linear", folder), 1e-9);
    assertEquals(20 * 8000, mean("web, 2.txt, unit=kB, interpolation=step", folder), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 0.5/2 0.4/3 1 | Line 2",
        "size share/1 1 | Line 1",
        "1 0.5/2/3 1 | Line 2",
        "1 0.5/2 0.9 | ends at 0.9",
        "0 1 | size 0",
        "# nothing | no rows",
        "9/1 0.5/3 1 | states a mean of 9 B"
      })
  void namesTheFaultInAFile(String rows, String complaint) throws IOException {
    Files.writeString(folder.resolve("a.txt"), rows.replace('/', '\n'));
    assertRefused("measured(file=a.txt, unit=B, interpolation=step)", complaint);
  }

  @Test
  void readsPublishedFiles() {
    Path data = Path.of("../../../shared/data/flow-cdf");
    assumeTrue(Files.isDirectory(data), "skipped: the shared data is absent");
    assertEquals(12.7e6, mean("VL2_CDF.txt, unit=B, interpolation=linear", data) / 8, 0.05e6);
    assertEquals(23.2e6, mean("VL2_CDF.txt, unit=B, interpolation=step", data) / 8, 0.05e6);
    assertEquals(
        1_711_250, mean("WebSearch_distribution.txt, unit=B, interpolation=linear", data) / 8, 1);
    assertEquals(
        127_796.6, mean("Facebook_HadoopDist_All.txt, unit=B, interpolation=step", data) / 8, 10);
    double packets =
        mean("DCTCP_MsgSizeDist.txt, unit=1460 B, interpolation=step", data) / 8 / 1460;
    assertEquals(1744.7, packets, 0.5);
  }

  private static double mean(String arguments, Path in) {
    return ((SizeLaw.Measured) SizeLaws.parse("measured(file=" + arguments + ")", in)).mean();
  }

  private void assertRefused(String text, String complaint) {
    String message =
        assertThrows(InputException.class, () -> SizeLaws.parse(text, folder)).getMessage();
    assertTrue(message.contains(complaint), message);
  }
}
