package org.headroom.ui.start;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.ui.editing.Icon;

/** Creates a model file, and its project if need be, from a name alone. */
public final class NewNetworkWizard extends Wizard implements INewWizard {
  /** The wizard's id. */
  public static final String ID = "org.headroom.ui.newNetwork";

  private NewNetworkPage page;

  static void open(IWorkbenchWindow window) {
    NewNetworkWizard wizard = new NewNetworkWizard();
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Network");
    setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    page =
        new NewNetworkPage(
            folder == null ? "Networks" : folder.getFullPath().makeRelative().toString());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Network network = NetworkFactory.eINSTANCE.createNetwork();
    network.setName(page.networkName());
    if (page.wantsStarter()) {
      drawStarter(network);
    }
    IPath path = page.path();
    Opening.after("Creating the network", monitor -> create(network, path, monitor));
    return true;
  }

  private static IFile create(Network network, IPath path, IProgressMonitor monitor)
      throws CoreException, IOException {
    Opening.project(path.segment(0), monitor);
    IContainer folder =
        new ContainerGenerator(path.removeLastSegments(1)).generateContainer(monitor);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ModelFiles.save(network, bytes);
    IFile file = folder.getWorkspace().getRoot().getFile(path);
    file.create(bytes.toByteArray(), IResource.NONE, monitor);
    return file;
  }

  private static void drawStarter(Network network) {
    Node core = site(network, "Core", 0, 0);
    for (Node site : List.of(site(network, "North", 340, -70), site(network, "South", 340, 70))) {
      Edits.connect(core, site).execute();
      Edits.attach(site, Literals.SUBSCRIBERS).execute();
    }
  }

  private static Node site(Network network, String name, int x, int y) {
    Edit add = Edits.addNode(network, x, y);
    add.execute();
    Node node = (Node) add.subject();
    Edits.rename(node, name).execute();
    return node;
  }
}
