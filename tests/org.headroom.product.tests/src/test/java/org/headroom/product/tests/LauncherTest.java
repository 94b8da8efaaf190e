package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.headroom.product.tests.Checkout.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The start script of the built product, in OSGi and with no display. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String HEADROOM = Checkout.INSTALLED.resolve("headroom").toString();
  private static final String MODEL = "examples/fibre-town.headroom";

  @Test
  void firstStartsMayRunAtOnce(@TempDir Path cache) throws Exception {
    Callable<Outcome> analyse =
        () ->
            Checkout.run(
                Checkout.ROOT,
                Map.of("HEADROOM_CACHE", cache.toString()),
                HEADROOM,
                "analyze",
                MODEL);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Outcome> run : threads.invokeAll(Collections.nCopies(3, analyse))) {
        assertEquals("", run.get().err());
        assertTrue(run.get().out().contains("Method: tree (exact)"), run.get().out());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void optionsOfTheEclipseLauncherAreOursToRefuse() throws Exception {
    Outcome run = Checkout.run(Checkout.ROOT, Map.of(), HEADROOM, "analyze", MODEL, "-clean");
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains("-clean"), run.err());
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    Outcome plain = Checkout.run(Checkout.ROOT, Map.of(), HEADROOM, "analyze", MODEL);
    Map<String, String> turkish = Map.of("HEADROOM_OPTS", "-Duser.language=tr -Duser.country=TR");
    assertEquals(0, plain.exitCode());
    assertEquals(plain, Checkout.run(Checkout.ROOT, turkish, HEADROOM, "analyze", MODEL));
  }

  @Test
  void theWorkbenchSaysThatItNeedsADisplay() throws Exception {
    Outcome run = Checkout.run(Checkout.ROOT, Map.of(), HEADROOM, "workbench");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("needs a display"), run.err());
  }
}
