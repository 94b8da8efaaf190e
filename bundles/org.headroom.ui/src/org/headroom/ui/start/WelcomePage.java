package org.headroom.ui.start;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.headroom.model.io.ModelFiles;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.widgets.Theme;

/** What a new user sees first: the ways to a model of their own, and the examples. */
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.headroom.ui.welcome";
  private static final IEditorInput INPUT = new Input();

  private Composite card;

  /** Opens the page, or brings it to the front. */
  public static void open(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    Composite paper = new Composite(scroller, SWT.NONE);
    paper.setBackground(Theme.paper());
    paper.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(16, 6).applyTo(paper);
    card = new Composite(paper, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(card);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 5).applyTo(card);
    masthead();
    Composite start = new Composite(card, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(start);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(12, 0).applyTo(start);
    button(
        start,
        "New Network…",
        "Draw sites and links, and add subscribers",
        () -> NewNetworkWizard.open(getSite().getWorkbenchWindow()));
    button(start, "Open a Model…", "A .headroom file anywhere on this computer", this::askForModel);
    button(start, "Import…", "Spreadsheets, topology files and other formats", this::startImport);
    Label heading = new Label(card, SWT.NONE);
    heading.setText("Examples");
    heading.setFont(JFaceResources.getBannerFont());
    GridDataFactory.swtDefaults().span(2, 1).indent(0, 10).applyTo(heading);
    for (Example example : Example.values()) {
      Link link = new Link(card, SWT.NONE);
      link.setText("<a>" + example.title() + "</a>");
      link.addListener(SWT.Selection, event -> example.open());
      new Label(card, SWT.NONE).setText(example.summary());
    }
    scroller.setContent(paper);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setMinSize(paper.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  @Override
  public void setFocus() {
    card.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // It is never offered.
  }

  private void masthead() {
    CLabel name = new CLabel(card, SWT.NONE);
    name.setImage(Icon.LOGO.image());
    name.setText(" Headroom");
    FontDescriptor large = JFaceResources.getHeaderFontDescriptor().setHeight(24);
    name.setFont(new LocalResourceManager(JFaceResources.getResources(), name).create(large));
    Label purpose = new Label(card, SWT.NONE);
    purpose.setText("What speed will users get in the busy hour, and which link holds them back?");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(name);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(purpose);
  }

  private static void button(Composite row, String text, String explanation, Runnable run) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(explanation);
    button.addListener(SWT.Selection, event -> run.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
  }

  private void askForModel() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*." + ModelFiles.EXTENSION});
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Opening::outside);
  }

  private void startImport() {
    Command command =
        getSite()
            .getService(ICommandService.class)
            .getCommand(IWorkbenchCommandConstants.FILE_IMPORT);
    Map<String, String> wizard =
        Map.of(
            IWorkbenchCommandConstants.FILE_IMPORT_PARM_WIZARDID,
            "org.headroom.ui.exchange.import");
    try {
      getSite()
          .getService(IHandlerService.class)
          .executeCommand(ParameterizedCommand.generateCommand(command, wizard), null);
    } catch (CommandException e) {
      StatusManager.getManager()
          .handle(Status.error("The import wizard cannot be opened.", e), StatusManager.SHOW);
    }
  }

  /** The page has no file, and is not restored at the next start. */
  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icon.NETWORK.descriptor();
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
