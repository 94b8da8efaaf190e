package org.headroom.ui.start;

import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.model.io.ModelFiles;
import org.headroom.presentation.Ids;
import org.headroom.ui.editing.Ui;

/** Asks for a new network's name, its folder and what to start from. */
final class NewNetworkPage extends WizardPage {
  private final String initialFolder;
  private Text name;
  private Text folder;
  private Button starter;

  NewNetworkPage(String initialFolder) {
    super("network", "New Network", null);
    this.initialFolder = initialFolder;
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(12, 8).applyTo(form);
    name = box(form, "&Name", "My network");
    folder = box(form, "&Project or folder", initialFolder);
    new Label(form, SWT.NONE).setText("Start from");
    Button empty = new Button(form, SWT.RADIO);
    empty.setText("An &empty diagram");
    empty.setSelection(true);
    new Label(form, SWT.NONE).setText("");
    starter = new Button(form, SWT.RADIO);
    starter.setText("A core and two &sites with subscribers");
    for (int number = 2; ResourcesPlugin.getWorkspace().getRoot().exists(path()); number++) {
      name.setText("My network " + number);
    }
    name.addListener(SWT.Modify, event -> check());
    folder.addListener(SWT.Modify, event -> check());
    setControl(form);
    check();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    // The dialog gives its default button the focus when it opens.
    Ui.later(
        () -> {
          if (visible && !name.isDisposed()) {
            name.setFocus();
            name.selectAll();
          }
        });
  }

  String networkName() {
    return name.getText().strip();
  }

  boolean wantsStarter() {
    return starter.getSelection();
  }

  /** The new file's path in the workspace. */
  IPath path() {
    String file = Ids.slug(networkName(), "network") + "." + ModelFiles.EXTENSION;
    return IPath.fromOSString(folder.getText().strip()).makeAbsolute().append(file);
  }

  private void check() {
    Optional<String> fault = fault();
    setErrorMessage(fault.orElse(null));
    setDescription("Creates " + path().makeRelative() + " in the workspace.");
    setPageComplete(fault.isEmpty());
  }

  private Optional<String> fault() {
    if (networkName().isEmpty() || path().segmentCount() < 2) {
      return Optional.of(
          networkName().isEmpty()
              ? "Give the network a name."
              : "Name a project. It is created if it does not exist.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus legal = workspace.validatePath(path().toString(), IResource.FILE);
    if (!legal.isOK()) {
      return Optional.of(legal.getMessage());
    }
    return workspace.getRoot().exists(path())
        ? Optional.of(path().makeRelative() + " exists already. Choose another name.")
        : Optional.empty();
  }

  private static Text box(Composite form, String label, String text) {
    new Label(form, SWT.NONE).setText(label);
    Text box = new Text(form, SWT.BORDER);
    box.setText(text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    return box;
  }
}
