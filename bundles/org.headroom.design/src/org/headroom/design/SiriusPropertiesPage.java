package org.headroom.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.headroom.model.network.Network;
import org.headroom.presentation.Labels;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.editor.UndoInViews;
import org.headroom.ui.side.PropertiesPage;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Notice;

/** The built-in editor's form, with results, for what is selected in a Sirius editor. */
final class SiriusPropertiesPage extends Page implements IPropertySheetPage {
  private static final int MOST_SUMMARIES = 2;

  private final IEditorPart editor;
  private final OpenModel model = new OpenModel(this::complain);
  private final PropertiesPage form = new PropertiesPage(model, this::shareUndo);
  private final TypingFinisher finisher = new TypingFinisher();
  private Composite page;
  private Banner complaints;
  private Label results;

  SiriusPropertiesPage(IEditorPart editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    // Before the form listens, which then makes room for the text.
    model.listen(page, this::changed);
    form.init(getSite());
    form.createControl(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.getControl());
    Composite content = (Composite) ((ScrolledComposite) form.getControl()).getContent();
    results = new Label(content, SWT.WRAP);
    results.moveBelow(content.getChildren()[0]);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(results);
    complaints = new Banner(page);
    getSite().getService(ICommandService.class).addExecutionListener(finisher);
    PlatformUI.getWorkbench().addWorkbenchListener(finisher);
    selectionChanged(editor, editor.getSite().getSelectionProvider().getSelection());
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    if (part != editor || !(selection instanceof IStructuredSelection chosen)) {
      return;
    }
    // Sirius replaces the network when its file changes.
    Sirius.networkIn(editor).filter(shown -> shown != model.network()).ifPresent(this::follow);
    boolean drawn = Sirius.canvasOf(editor).isPresent();
    List<EObject> elements = new ArrayList<>();
    for (Object selected : chosen) {
      SelectionAdapters.view(selected)
          .flatMap(Sirius::target)
          .ifPresent(
              element ->
                  elements.addAll(drawn ? DiagramServices.shownWith(element) : List.of(element)));
    }
    model.select(elements);
  }

  @Override
  public Control getControl() {
    return page;
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().removeWorkbenchListener(finisher);
    super.dispose();
    model.close();
  }

  private void follow(Network network) {
    CommandStack stack = AdapterFactoryEditingDomain.getEditingDomainFor(network).getCommandStack();
    model.follow(
        network,
        edit -> {
          if (edit.canExecute()) {
            stack.execute(edit);
          }
        });
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.ANALYSIS) {
      // The analysis sees every edit, whereas the diagram's go past the command stack's listeners.
      Ui.later(model::edited);
    }
    showResults();
  }

  private void showResults() {
    if (results == null) {
      return;
    }
    List<EObject> chosen =
        model.selection().size() > MOST_SUMMARIES ? List.of() : model.selection();
    List<String> parts = new ArrayList<>();
    for (EObject element : chosen) {
      String summary = Outcomes.of(element).last().summary(element);
      if (!summary.isEmpty()) {
        parts.add((chosen.size() > 1 ? Labels.name(element) + "\n" : "") + summary);
      }
    }
    String text = String.join("\n\n", parts);
    // Old results stay in grey, or the form would jump with every entry.
    results.setEnabled(!model.isStale());
    results.setText(Ui.literal(text));
    Banner.include(results, !text.isEmpty());
  }

  private void complain(String reason) {
    complaints.show(Notice.error(reason));
  }

  private void shareUndo(IActionBars bars) {
    UndoInViews.lend(bars, EditorTracker.undoActions(editor));
  }

  /** Sirius knows nothing of text that is typed but not entered, and would save or quit without. */
  private final class TypingFinisher implements IExecutionListener, IWorkbenchListener {
    @Override
    public void preExecute(String command, ExecutionEvent event) {
      if (command.startsWith(IWorkbenchCommandConstants.FILE_SAVE)) {
        model.finishTyping();
      }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      return model.finishTyping();
    }

    @Override
    public void postShutdown(IWorkbench workbench) {}

    @Override
    public void notHandled(String command, NotHandledException exception) {}

    @Override
    public void postExecuteFailure(String command, ExecutionException exception) {}

    @Override
    public void postExecuteSuccess(String command, Object result) {}
  }
}
