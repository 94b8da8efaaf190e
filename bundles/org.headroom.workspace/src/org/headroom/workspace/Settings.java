package org.headroom.workspace;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The user's choices, kept with the workspace. */
public final class Settings {
  private static final String AUTOMATIC = "analyseAutomatically";

  private Settings() {}

  /** Whether every edit starts an analysis. Validation follows edits either way. */
  public static boolean analysesAutomatically() {
    return node().getBoolean(AUTOMATIC, true);
  }

  /** Sets {@link #analysesAutomatically()}. */
  public static void setAnalysesAutomatically(boolean automatic) {
    node().putBoolean(AUTOMATIC, automatic);
    try {
      node().flush();
    } catch (BackingStoreException e) {
      ILog.of(Settings.class).warn("The choice will be forgotten at the next start", e);
    }
  }

  private static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode(Activator.ID);
  }
}
