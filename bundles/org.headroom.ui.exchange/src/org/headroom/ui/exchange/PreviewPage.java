package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Exporter;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.workspace.MonitorProgress;

/** Offers the settings of an import, and shows its outcome as they change. Nothing is written. */
final class PreviewPage extends WizardPage {
  private static final int PAUSE_MILLIS = 400;
  private static final int ROWS_SHOWN = 200;

  private final FilesPage files;
  private final Map<Setting, Supplier<String>> settings = new EnumMap<>(Setting.class);
  private Text columns;
  private PreviewTabs tabs;
  private Job reading;

  PreviewPage(FilesPage files) {
    super("preview", "Preview", null);
    this.files = files;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 4);
    for (Setting setting : Setting.values()) {
      if (!setting.isSwitch()) {
        settings.put(setting, field(page, setting.label(), setting.hint())::getText);
      }
    }
    columns =
        field(
            page, "Columns", "Which column holds what: accessRate=Plan; site=Tower; ignore=Notes");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(columns);
    Composite switches = Forms.grid(page, 3);
    GridDataFactory.fillDefaults().span(4, 1).applyTo(switches);
    for (Setting setting : Setting.values()) {
      if (setting.isSwitch()) {
        Button box = Forms.button(switches, SWT.CHECK, setting.label(), () -> refresh(0));
        box.setToolTipText(setting.hint());
        settings.put(setting, () -> box.getSelection() ? "on" : null);
      }
    }
    tabs = new PreviewTabs(page);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(800, 230)
        .applyTo(tabs.control());
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      refresh(0);
    } else {
      stop();
    }
  }

  @Override
  public void dispose() {
    stop();
    super.dispose();
  }

  ImportOptions options() {
    ImportOptions options = new ImportOptions();
    settings.forEach((setting, value) -> options.with(setting, value.get()));
    Stream.of(columns.getText().split(";"))
        .filter(choice -> !choice.isBlank())
        .forEach(options::withColumn);
    return options;
  }

  private Text field(Composite parent, String label, String hint) {
    Text text = Forms.field(parent, label, () -> refresh(PAUSE_MILLIS));
    text.setMessage(hint);
    text.setToolTipText(hint);
    return text;
  }

  private void stop() {
    if (reading != null) {
      reading.cancel();
      reading = null;
    }
  }

  private void refresh(int delay) {
    stop();
    setPageComplete(false);
    setErrorMessage(null);
    setMessage("Reading the files...");
    try {
      reading = new Reading(files.inputs(), options(), getControl().getDisplay());
      reading.schedule(delay);
    } catch (InputException e) {
      fail(Operation.describe(e, List.of()));
    }
  }

  private void fail(String message) {
    setErrorMessage(message);
    tabs.showFailure(message);
  }

  private final class Reading extends Job {
    private final List<Path> inputs;
    private final ImportOptions options;
    private final Display display;

    Reading(List<Path> inputs, ImportOptions options, Display display) {
      super("Previewing an import");
      this.inputs = inputs;
      this.options = options;
      this.display = display;
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        Importer.Imported imported =
            Importer.read(inputs, options, new MonitorProgress(monitor, getName()));
        List<Exporter.Excerpt> excerpts = Exporter.excerpts(imported.network(), ROWS_SHOWN);
        ifCurrent(() -> show(imported, excerpts));
      } catch (CancellationException e) {
        return Status.CANCEL_STATUS;
      } catch (RuntimeException e) {
        String message = Operation.describe(e, inputs);
        ifCurrent(() -> fail(message));
      }
      return Status.OK_STATUS;
    }

    private void show(Importer.Imported imported, List<Exporter.Excerpt> excerpts) {
      String contents = "The model will have " + imported.contents() + ".";
      if (imported.valid()) {
        setMessage(contents);
      } else {
        setMessage(contents + " It cannot be analysed yet: see Missing.", IMessageProvider.WARNING);
      }
      tabs.show(imported.summary(), excerpts, inputs);
      setPageComplete(true);
    }

    private void ifCurrent(Runnable update) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (reading == this && !getControl().isDisposed()) {
                update.run();
              }
            });
      }
    }
  }
}
