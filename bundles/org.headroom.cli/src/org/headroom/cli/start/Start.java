package org.headroom.cli.start;

import org.eclipse.core.runtime.adaptor.EclipseStarter;

/** Starts Equinox from the class path, whose classes the JVM can keep ready in an archive. */
public final class Start {
  private static final int FAULT = 3;

  private Start() {}

  /** Takes the arguments of Eclipse's launcher, and exits with the application's code. */
  @SuppressWarnings("restriction")
  public static void main(String[] args) {
    Object outcome;
    try {
      outcome = EclipseStarter.run(args, null);
    } catch (Exception e) {
      outcome = e;
    }
    if (outcome instanceof Integer exitCode) {
      System.exit(exitCode);
    }
    String state = System.getProperty("osgi.configuration.area");
    System.err.println("error: Headroom did not start. Delete " + state + " and try again.");
    System.exit(FAULT);
  }
}
