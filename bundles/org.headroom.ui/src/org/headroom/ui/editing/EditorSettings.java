package org.headroom.ui.editing;

import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.headroom.diagram.Colouring;

/** The user's choices for the editor, kept with the workspace. */
public final class EditorSettings {
  public static final String COLOURING = "colouring";
  public static final String MINIMAP = "minimap";
  public static final String WELCOME = "welcome";
  private static final IPreferenceStore STORE = store();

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

  /** Where they are kept, for the page that sets them. */
  public static IPreferenceStore store() {
    IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.headroom.ui");
    store.setDefault(COLOURING, Colouring.SPEED.name());
    store.setDefault(MINIMAP, true);
    store.setDefault(WELCOME, true);
    return store;
  }
}
