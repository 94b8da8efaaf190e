package org.headroom.ui.editing;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.headroom.diagram.Colouring;

/** The user's choices for the editor, kept with the workspace. */
public final class EditorSettings {
  private static final String COLOURING = "colouring";
  private static final String MINIMAP = "minimap";
  private static final String WELCOME = "welcome";
  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.headroom.ui");

  static {
    STORE.setDefault(COLOURING, Colouring.SPEED.name());
    STORE.setDefault(MINIMAP, true);
    STORE.setDefault(WELCOME, true);
  }

  private EditorSettings() {}

  /** How a diagram is coloured when it opens. */
  public static Colouring colouring() {
    return Arrays.stream(Colouring.values())
        .filter(each -> each.name().equals(STORE.getString(COLOURING)))
        .findFirst()
        .orElse(Colouring.SPEED);
  }

  /** Whether a diagram that does not fit has a minimap. */
  public static boolean showsMinimap() {
    return STORE.getBoolean(MINIMAP);
  }

  /** Whether a start with nothing open shows the welcome page. */
  public static boolean showsWelcome() {
    return STORE.getBoolean(WELCOME);
  }

  /** Sets all three. The workbench saves them when it closes. */
  public static void set(Colouring colouring, boolean minimap, boolean welcome) {
    STORE.setValue(COLOURING, colouring.name());
    STORE.setValue(MINIMAP, minimap);
    STORE.setValue(WELCOME, welcome);
  }
}
