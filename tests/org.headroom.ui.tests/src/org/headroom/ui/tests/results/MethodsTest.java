package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.results.MethodsView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class MethodsTest {
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: com.example.halfrate
      Bundle-Version: 1.0.0
      Import-Package: org.headroom.core
      Service-Component: solver.xml
      """;
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="halfrate">
        <implementation class="%s"/>
        <service><provide interface="org.headroom.core.Solver"/></service>
      </scr:component>
      """;

  @RegisterExtension final Desk desk = new Desk();

  private final BundleContext osgi = FrameworkUtil.getBundle(Desk.class).getBundleContext();

  @Test
  void aSolverFromAnotherBundleIsOfferedWhileItIsInstalled()
      throws CoreException, IOException, BundleException {
    desk.open("town.headroom", Desk.TWO_LINKS);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
    assertTrue(classes.offers("tree"));
    assertFalse(classes.offers("half-rate"));

    Bundle bundle = osgi.installBundle("test:halfrate", thirdPartyBundle());
    try {
      bundle.start();
      classes.choose("half-rate");
      classes.awaitColumn("Speed", "~500 Mbit/s", "~50 Mbit/s");
      assertEquals(List.of("half-rate", "half-rate"), classes.column("Method"));
    } finally {
      bundle.uninstall();
    }
    classes.awaitSaying("There is no method 'half-rate'");
    assertFalse(classes.offers("half-rate"));
    classes.follow("Use auto");
    classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
  }

  @Test
  void aMethodThatDoesNotApplySaysWhyAndWhichDo() throws CoreException {
    desk.open(
        "tree.headroom",
        """
        <link id="a" capacity="100M"/>
        <link id="b" capacity="50M"/>
        <flows id="near" route="a" traffic="30M"/>
        <flows id="far" route="a b" traffic="20M"/>
        """);
    Panel classes = desk.view(GroupsView.ID);
    classes.awaitColumn("Accuracy", "exact", "exact");

    classes.choose("multirate");
    classes.awaitSaying("The method 'multirate' does not apply");
    classes.awaitSaying("These do: auto");
    classes.assertGreyed(true);
  }

  @Test
  void aLongAnalysisLeavesTheWorkbenchFreeAndCanBeStopped() throws CoreException {
    AtomicBoolean solving = new AtomicBoolean();
    Solver endless =
        new HalfRateSolver() {
          @Override
          public Result solve(Problem problem, Progress progress) {
            solving.set(Display.getCurrent() == null);
            while (!progress.isCancelled()) {
              LockSupport.parkNanos(5_000_000);
            }
            solving.set(false);
            progress.checkCancelled();
            return super.solve(problem, progress);
          }
        };
    ServiceRegistration<Solver> service = osgi.registerService(Solver.class, endless, null);
    try {
      desk.open("town.headroom", Desk.TWO_LINKS);
      Panel classes = desk.view(GroupsView.ID);
      classes.awaitColumn("Speed", "40 Mbit/s", "900 Mbit/s");
      classes.choose("half-rate");
      Panel.await(true, solving::get);

      classes.follow("Stop");
      Panel.await(false, solving::get);
      classes.awaitSaying("Out of date: the model, the method");
      assertEquals(List.of("40 Mbit/s", "900 Mbit/s"), classes.column("Speed"));
    } finally {
      desk.page().closeAllEditors(false);
      service.unregister();
    }
  }

  @Test
  void methodsStandSideBySideWithTheSourceModels() throws CoreException, IOException {
    desk.open(
        "users.headroom",
        """
        <link id="a" capacity="100M"/>
        <subscribers id="homes" route="a" count="10" accessRate="50M" trafficEach="5M"/>
        """);
    Panel methods = desk.view(MethodsView.ID);
    desk.run("org.headroom.ui.results.compareMethods");
    Panel.until(() -> methods.column("Method").contains("finite-source"), methods::says);

    List<String> names = methods.column("Method");
    assertTrue(names.containsAll(List.of("auto", "simulation", "infinite-source")));
    assertEquals("0 %", methods.column("Largest difference").get(names.indexOf("tree")));
    assertFalse(methods.column("Time").get(names.indexOf("tree")).isEmpty());
    methods.choose("Left out");
    Panel.until(() -> !methods.column("Why").isEmpty(), methods::says);
    assertTrue(methods.column("Method").contains("multirate"));
    methods.choose("Speed of each group");
    methods.awaitColumn("Group", "homes");
    assertEquals(methods.column("auto"), methods.column("tree"));
    assertTrue(methods.column("simulation").get(0).startsWith("~"));
    assertTrue(
        desk.exportText("all.csv", () -> desk.pressExport(MethodsView.ID)).contains(",tree,exact"));
  }

  private static InputStream thirdPartyBundle() throws IOException {
    String solver = HalfRateSolver.class.getName();
    String classFile = solver.replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Manifest manifest =
        new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8)));
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = HalfRateSolver.class.getResourceAsStream("/" + classFile)) {
      jar.putNextEntry(new JarEntry("solver.xml"));
      jar.write(COMPONENT.formatted(solver).getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new JarEntry(classFile));
      code.transferTo(jar);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
