package org.headroom.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.headroom.answers.Words;
import org.headroom.core.Sharing;
import org.headroom.core.SimulationOptions;
import org.headroom.core.support.InputException;
import org.headroom.model.quantity.Time;
import org.headroom.ui.results.parts.Fields;
import org.osgi.framework.FrameworkUtil;

/** Asks when a simulation should stop and how it should run, and remembers the answers. */
final class SimulationDialog extends TitleAreaDialog {
  private static final String BY_FLOWS = "byFlows";
  private static final String POLICY = "policy";
  private static final int MOST_THREADS = 1024;
  private static final List<Sharing> POLICIES =
      List.of(Sharing.BALANCED, Sharing.MAX_MIN, Sharing.USER_MAX_MIN, Sharing.alphaFair(1));

  private final IDialogSettings settings =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SimulationDialog.class))
          .getDialogSettings();
  private Combo policy;
  private Button byFlows;
  private Text precision;
  private Text flows;
  private Text test;
  private Text connections;
  private Text seed;
  private Text threads;
  private SimulationOptions options = SimulationOptions.DEFAULT;
  private Optional<Sharing> sharing = Optional.empty();

  private SimulationDialog(Shell parent) {
    super(parent);
    setHelpAvailable(false);
  }

  static Optional<Simulation.Request> ask(Shell parent) {
    SimulationDialog dialog = new SimulationDialog(parent);
    return dialog.open() == OK
        ? Optional.of(new Simulation.Request(dialog.options, dialog.sharing))
        : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Simulate");
    setTitle("Simulate the network");
    setMessage("The results appear beside the analysis. Stopping early keeps those so far.");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(form);
    new Label(form, SWT.NONE).setText("Share links by:");
    policy = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(policy);
    policy.add("the model's own policy");
    POLICIES.forEach(other -> policy.add(Words.policy(other)));
    policy.select(Math.max(0, policy.indexOf(String.valueOf(settings.get(POLICY)))));
    choice(form, "Until every result is known to within:", !settings.getBoolean(BY_FLOWS));
    precision = field(form, "precision", "1 %");
    byFlows = choice(form, "For this many transfers:", settings.getBoolean(BY_FLOWS));
    flows = field(form, "flows", "1000000");
    new Label(form, SWT.NONE).setText("Timed speed tests of:");
    test = field(form, "test", "");
    test.setMessage("e.g. 10 s");
    new Label(form, SWT.NONE).setText("Connections in a test:");
    connections = field(form, "connections", "1");
    new Label(form, SWT.NONE).setText("Seed:");
    seed = field(form, "seed", "1");
    new Label(form, SWT.NONE).setText("Threads:");
    threads = field(form, "threads", Integer.toString(SimulationOptions.DEFAULT.threads()));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Simulate", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  @Override
  protected void okPressed() {
    int chosen = policy.getSelectionIndex();
    sharing = chosen > 0 ? Optional.of(POLICIES.get(chosen - 1)) : Optional.empty();
    settings.put(POLICY, policy.getText());
    settings.put(BY_FLOWS, byFlows.getSelection());
    for (Text field : new Text[] {precision, flows, test, connections, seed, threads}) {
      settings.put((String) field.getData(), field.getText());
    }
    super.okPressed();
  }

  private Button choice(Composite form, String label, boolean chosen) {
    Button button = new Button(form, SWT.RADIO);
    button.setText(label);
    button.setSelection(chosen);
    button.addListener(SWT.Selection, event -> validate());
    return button;
  }

  private Text field(Composite form, String key, String usual) {
    Text text = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.setData(key);
    text.setText(Optional.ofNullable(settings.get(key)).orElse(usual));
    text.addModifyListener(event -> validate());
    return text;
  }

  private void validate() {
    precision.setEnabled(!byFlows.getSelection());
    flows.setEnabled(byFlows.getSelection());
    connections.setEnabled(!test.getText().isBlank());
    String problem = null;
    try {
      options = read();
    } catch (InputException e) {
      problem = e.getMessage();
    }
    setErrorMessage(problem);
    getButton(OK).setEnabled(problem == null);
  }

  private SimulationOptions read() {
    SimulationOptions common =
        SimulationOptions.DEFAULT
            .withSeed(Fields.whole("Seed", seed.getText(), 0, Long.MAX_VALUE))
            .withThreads((int) Fields.whole("Threads", threads.getText(), 1, MOST_THREADS));
    OptionalDouble seconds = Fields.positive("Timed speed tests", test, Time::of);
    if (seconds.isPresent()) {
      int most = SimulationOptions.TimedTest.MOST_CONNECTIONS;
      int count = (int) Fields.whole("Connections", connections.getText(), 1, most);
      common = common.withTest(seconds.getAsDouble(), count);
    }
    if (byFlows.getSelection()) {
      return common.withFlows(
          Fields.whole("Transfers", flows.getText(), 1, SimulationOptions.MOST_FLOWS));
    }
    double share = Fields.share("Precision", precision.getText());
    if (share <= 0 || share >= 1) {
      throw new InputException("Precision: it must lie between 0 % and 100 %.");
    }
    return common.withPrecision(share);
  }
}
