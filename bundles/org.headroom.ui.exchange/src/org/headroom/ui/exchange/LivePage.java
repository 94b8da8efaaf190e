package org.headroom.ui.exchange;

import java.util.function.Function;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.ui.widgets.Background;
import org.headroom.workspace.MonitorProgress;

/**
 * A page that works out its preview anew, in the background, once the user has paused in her
 * changes. It is complete only while the preview is up to date.
 */
public abstract class LivePage<T> extends WizardPage {
  private static final int PAUSE_MILLIS = 300;

  private final Runnable start = this::start;
  private Background background;

  protected LivePage() {
    super("preview", "Preview", null);
    setPageComplete(false);
  }

  protected abstract void createContents(Composite page);

  /** Takes over what the page before it says, when this one comes into sight. */
  protected abstract void enter();

  /** The work for what the form says now; throws an InputException if that makes no sense. */
  protected abstract Function<Progress, T> work();

  /** Says that the preview is out of date. */
  protected abstract void showBusy();

  protected abstract void show(T result);

  protected abstract void fail(String message);

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 1);
    background = new Background("Previewing", page);
    createContents(page);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    stop();
    if (visible) {
      enter();
      start();
    }
  }

  /** Call it whenever the form changes. */
  protected final void changed() {
    stop();
    getControl().getDisplay().timerExec(PAUSE_MILLIS, start);
  }

  private void stop() {
    setPageComplete(false);
    getControl().getDisplay().timerExec(-1, start);
    background.cancel();
    showBusy();
  }

  private void start() {
    if (getControl().isDisposed()) {
      return;
    }
    try {
      Function<Progress, T> work = work();
      background.compute(
          monitor -> work.apply(new MonitorProgress(monitor, "Reading")),
          result -> {
            show(result);
            setPageComplete(true);
          },
          this::fail);
    } catch (InputException e) {
      fail(e.getMessage());
    }
  }
}
