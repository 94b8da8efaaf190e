package org.headroom.cli;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.headroom.core.Analysis;
import org.headroom.core.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The OSGi entry point, which finds the solvers as services. */
public final class Application implements IApplication {
  /**
   * The start script puts this before each argument, so that the launcher takes none as its own.
   */
  private static final String ARGUMENT_PREFIX = "headroom.argumentPrefix";

  @Override
  public Object start(IApplicationContext context) {
    String[] args = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    String prefix = System.getProperty(ARGUMENT_PREFIX, "");
    Arrays.setAll(
        args, k -> args[k].startsWith(prefix) ? args[k].substring(prefix.length()) : args[k]);
    int exitCode = Main.run(Context.system(Application::installedSolvers), args);
    if (!prefix.isEmpty()) {
      // The script's configuration is read-only, so a shutdown would have nothing to save, and the
      // launcher would add a line to the output of a failed command.
      System.exit(exitCode);
    }
    if (exitCode != 0) {
      // Keeps the launcher from reporting a crash.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    }
    return exitCode;
  }

  @Override
  public void stop() {
    // Nothing outlives start().
  }

  private static Analysis installedSolvers() {
    BundleContext osgi = FrameworkUtil.getBundle(Application.class).getBundleContext();
    try {
      Stream<Solver> solvers =
          osgi.getServiceReferences(Solver.class, null).stream().map(osgi::getService);
      return new Analysis(solvers.filter(Objects::nonNull).toList());
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("no filter was given", e);
    }
  }
}
