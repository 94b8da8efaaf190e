package org.headroom.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test an empty workspace, and fails it if Headroom's code logged an exception. */
public final class CleanWorkspace implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> faults = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (isOurs(status.getException())) {
          faults.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    Workbench.page().getWorkbenchWindow().getShell().setBounds(0, 0, 1280, 960);
    clear();
    faults.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      clear();
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!faults.isEmpty()) {
      fail(faults.get(0).getMessage(), faults.get(0).getException());
    }
  }

  private static void clear() throws CoreException {
    Workbench.page().closeAllEditors(false);
    Workbench.settle();
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Workbench.settle();
  }

  private static boolean isOurs(Throwable fault) {
    return fault != null
        && (isOurs(fault.getCause())
            || Arrays.stream(fault.getStackTrace())
                .map(StackTraceElement::getClassName)
                .anyMatch(
                    name ->
                        name.startsWith("org.headroom.")
                            && !name.startsWith("org.headroom.ui.tests.")));
  }
}
