package org.headroom.ui.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.headroom.core.Analysis;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.provider.NetworkItemProviderAdapterFactory;
import org.headroom.presentation.Deletion;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Ids;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.EntryBox;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/**
 * A model in an editor, with its one command stack and its one selection. It outlives a reload,
 * which only swaps the network, and belongs to the UI thread.
 */
public final class OpenModel implements EntryBox.Target {
  /** What listeners are told. */
  public enum Change {
    /** The network was edited or replaced. */
    MODEL,
    /** Other elements are selected. */
    SELECTION,
    /** Findings or results are new, or have gone stale. */
    ANALYSIS,
    /** A save is about to happen, so text that is being typed should be entered. */
    SAVING,
    /** A box has begun or ceased to hold text that is not entered. */
    TYPING
  }

  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new NetworkItemProviderAdapterFactory(), stack);
  private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
  private final Background indexing = new Background("Marking findings");
  private final AtomicBoolean announced = new AtomicBoolean();
  private final Runnable analysisListener = this::analysisChanged;
  private final Runnable whatIfListener = this::whatIfChanged;
  private final Set<Object> typists = new HashSet<>();
  private final Consumer<String> complaints;
  private Consumer<Edit> executor = stack::execute;
  private volatile boolean refused;
  private final AtomicLong revision = new AtomicLong();
  private volatile long groupsRevision;
  private Network network = NetworkFactory.eINSTANCE.createNetwork();
  private Optional<LiveAnalysis> live = Optional.empty();
  private Optional<CompiledModel> whatIfBasis = Optional.empty();
  private List<EObject> selection = List.of();
  private Findings findings = Findings.NONE;

  /** Takes the way to tell the user why an entry was refused. */
  public OpenModel(Consumer<String> complaints) {
    this.complaints = complaints;
    stack.addCommandStackListener(event -> edited());
  }

  /** Starts editing a network. What was selected stays so, by id. */
  public void open(Network loaded) {
    start(loaded, stack::execute);
    domain.getResourceSet().getResources().add(loaded.eResource());
  }

  /**
   * Shows a network that another editor owns. That editor carries out the edits, and calls {@link
   * #edited()} after each change.
   */
  public void follow(Network shared, Consumer<Edit> editor) {
    start(shared, editor);
  }

  private void start(Network loaded, Consumer<Edit> editor) {
    Ids ids = new Ids(loaded);
    List<EObject> kept = new ArrayList<>();
    for (EObject selected : selection) {
      if (selected instanceof Element element) {
        ids.find(element.getId(), element.eClass()).ifPresent(kept::add);
      }
    }
    Optional<LiveAnalysis> before = live;
    release();
    network = loaded;
    executor = editor;
    live = Optional.of(LiveAnalysis.of(loaded));
    before
        .map(LiveAnalysis::method)
        .filter(name -> !name.equals(Analysis.AUTO))
        .ifPresent(live.get()::setMethod);
    before.map(LiveAnalysis::hour).filter(OptionalInt::isPresent).ifPresent(live.get()::setHour);
    live.get().addListener(analysisListener);
    ShownWhatIf.of(loaded).addListener(whatIfListener);
    stack.flush();
    select(kept);
  }

  /** Stops editing, and leaves an empty network. */
  public void close() {
    release();
    network = NetworkFactory.eINSTANCE.createNetwork();
    stack.flush();
  }

  /** Whether a network is loaded. */
  public boolean isOpen() {
    return live.isPresent();
  }

  /** The network; an empty one unless {@link #isOpen()}. */
  public Network network() {
    return network;
  }

  /** The editing domain, whose stack is {@link #stack()}. */
  public EditingDomain domain() {
    return domain;
  }

  /** The command stack. */
  public BasicCommandStack stack() {
    return stack;
  }

  /** The analysis, if a network is loaded. */
  public Optional<LiveAnalysis> analysis() {
    return live;
  }

  /** The last results, even stale ones. */
  public Optional<Solved> solved() {
    return live.flatMap(LiveAnalysis::solved);
  }

  /** Whether the model has changed since the last results. */
  public boolean isStale() {
    return live.filter(LiveAnalysis::isStale).isPresent();
  }

  /** Counts the changes, so that work done in a job can tell whether it still applies. */
  public long revision() {
    return revision.get();
  }

  /** The last {@link #revision()} that did more than set values of sites and links. */
  public long groupsRevision() {
    return groupsRevision;
  }

  /** The findings and missed targets. */
  public Findings findings() {
    return findings;
  }

  /** The selected elements. */
  public List<EObject> selection() {
    return selection;
  }

  /** Selects those of the objects that are parts of this network. */
  public void select(Collection<?> objects) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(objects.size()));
    List<EObject> parts =
        objects.stream()
            .filter(
                object ->
                    object instanceof EObject part
                        && part.eContainer() == network
                        && part.eContainmentFeature().isMany()
                        && seen.add(part))
            .map(EObject.class::cast)
            .toList();
    if (!parts.equals(selection)) {
      selection = parts;
      fire(Change.SELECTION);
    }
  }

  /** Does an edit, and selects what it is about. */
  public void execute(Edit edit) {
    if (isOpen()) {
      executor.accept(edit);
      if (!edit.subjects().isEmpty()) {
        select(edit.subjects());
      }
    }
  }

  /** Does an edit that may be refused, and tells the user why if it is. */
  public boolean attempt(Supplier<Edit> edit) {
    try {
      execute(edit.get());
      complaints.accept("");
      return true;
    } catch (InputException e) {
      refused = true;
      complaints.accept(e.getMessage());
      return false;
    }
  }

  @Override
  public void complain(String message) {
    complaints.accept(message);
  }

  /** Deletes elements. It asks first if that takes traffic with it. */
  public void delete(List<EObject> elements, Shell shell) {
    Deletion deletion = new Deletion(elements);
    if (confirms(deletion, shell)) {
      execute(deletion.edit());
    }
  }

  /** Whether a deletion may go ahead: the user is asked if it takes traffic with it. */
  public static boolean confirms(Deletion deletion, Shell shell) {
    return !deletion.reachesTraffic()
        || MessageDialog.openConfirm(
            shell, "Delete", "This also deletes " + deletion.consequences().orElseThrow() + ".");
  }

  /** Tells a listener of changes for as long as a widget lives. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Such text counts as an unsaved edit. */
  @Override
  public void typing(Object box, boolean pending) {
    if (pending ? typists.add(box) : typists.remove(box)) {
      fire(Change.TYPING);
    }
  }

  /** Whether closing now would lose an edit, or text that is being typed. */
  public boolean isDirty() {
    return stack.isSaveNeeded() || !typists.isEmpty();
  }

  /** Enters any text that is still being typed; false if some was refused. */
  public boolean finishTyping() {
    refused = false;
    fire(Change.SAVING);
    return !refused;
  }

  private void release() {
    live.ifPresent(analysis -> analysis.removeListener(analysisListener));
    live = Optional.empty();
    ShownWhatIf.of(network).removeListener(whatIfListener);
    whatIfBasis = Optional.empty();
    indexing.cancel();
    findings = Findings.NONE;
    domain.getResourceSet().getResources().clear();
  }

  /** Tells the listeners that the network has changed. */
  public void edited() {
    revision.incrementAndGet();
    if (!(stack.getMostRecentCommand() instanceof Edit edit && edit.leavesGroups())) {
      groupsRevision = revision.get();
    }
    // A quick analysis may be over already, and then the results are not stale.
    if (isStale()
        || whatIfBasis.flatMap(old -> live.filter(now -> !now.isCurrent(old))).isPresent()) {
      ShownWhatIf.of(network).dismiss();
    }
    int before = selection.size();
    selection = selection.stream().filter(part -> part.eContainer() == network).toList();
    fire(Change.MODEL);
    if (selection.size() < before) {
      fire(Change.SELECTION);
    }
  }

  private void whatIfChanged() {
    whatIfBasis =
        ShownWhatIf.of(network)
            .get()
            .flatMap(shown -> live)
            .flatMap(LiveAnalysis::solved)
            .map(Solved::model);
    fire(Change.ANALYSIS);
  }

  private void analysisChanged() {
    if (!announced.getAndSet(true)) {
      Ui.later(
          () -> {
            announced.set(false);
            live.ifPresent(this::updateFindings);
          });
    }
  }

  private void updateFindings(LiveAnalysis analysis) {
    if (analysis.phase() == LiveAnalysis.Phase.ANALYSING) {
      // The marks stay until there are new ones, or they would flicker with each edit.
      fire(Change.ANALYSIS);
      return;
    }
    indexing.compute(
        () -> new Findings(analysis.findings()),
        fresh -> {
          findings = fresh;
          fire(Change.ANALYSIS);
        });
  }

  private void fire(Change change) {
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
  }
}
