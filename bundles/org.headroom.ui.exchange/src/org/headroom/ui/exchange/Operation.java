package org.headroom.ui.exchange;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.workspace.MonitorProgress;

/** What a wizard does on Finish, off the UI thread. */
@FunctionalInterface
public interface Operation {
  void run(Progress progress) throws CoreException;

  /** Runs it with the wizard's progress bar; a failure shows on the page. */
  static boolean succeeds(
      IWizardContainer container, String task, List<Path> files, Operation operation) {
    try {
      container.run(
          true,
          true,
          monitor -> {
            try {
              operation.run(new MonitorProgress(monitor, task));
            } catch (CoreException e) {
              throw new InvocationTargetException(e);
            }
          });
      return true;
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof CancellationException)) {
        ((WizardPage) container.getCurrentPage()).setErrorMessage(describe(e.getCause(), files));
      }
      return false;
    } catch (InterruptedException e) {
      // This is how JFace reports Cancel.
      return false;
    }
  }

  /** The message for a failure. Those that are not the input's fault are also logged. */
  static String describe(Throwable failure, List<Path> files) {
    if (failure instanceof InputException || failure instanceof CoreException) {
      return Forms.reworded(failure.getMessage(), files);
    }
    ILog.of(Operation.class).error("An import or export failed.", failure);
    return "A fault in Headroom, not in your input: " + failure;
  }
}
