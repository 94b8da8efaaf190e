package org.headroom.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.headroom.model.network.Network;

/**
 * Keeps a saved session clean through a refresh. Sirius stores labels and colours in the .aird
 * file, and so takes new results for an edit, though it computes them again whenever it opens.
 */
final class SavedState implements IOperationHistoryListener {
  private final Function<IUndoableOperation, Optional<EditingDomain>> domains;
  private final Map<IUndoableOperation, List<Resource>> running = new ConcurrentHashMap<>();

  /** Listens for the refreshes that Sirius itself runs when an editor opens. */
  SavedState(Function<IUndoableOperation, Optional<EditingDomain>> domains) {
    this.domains = domains;
  }

  /** Runs a refresh of our own. */
  static void keep(EditingDomain domain, Runnable refresh) {
    List<Resource> saved = savedLayouts(domain);
    refresh.run();
    markSaved(saved);
  }

  @Override
  public void historyNotification(OperationHistoryEvent event) {
    IUndoableOperation operation = event.getOperation();
    if (event.getEventType() != OperationHistoryEvent.ABOUT_TO_EXECUTE) {
      Optional.ofNullable(running.remove(operation)).ifPresent(SavedState::markSaved);
    } else if (String.valueOf(operation.getLabel()).matches("(?is)refresh.*")) {
      // Some are plain compound commands, with nothing but their label to know them by.
      domains.apply(operation).ifPresent(domain -> running.put(operation, savedLayouts(domain)));
    }
  }

  /** The .aird files without unsaved edits; none in a session that holds no network. */
  private static List<Resource> savedLayouts(EditingDomain domain) {
    List<Resource> all = List.copyOf(domain.getResourceSet().getResources());
    boolean ours =
        all.stream()
            .anyMatch(file -> file.getContents().stream().anyMatch(Network.class::isInstance));
    return all.stream()
        .filter(file -> ours && "aird".equals(file.getURI().fileExtension()) && !file.isModified())
        .toList();
  }

  private static void markSaved(List<Resource> layouts) {
    layouts.stream().filter(Resource::isModified).forEach(file -> file.setModified(false));
  }
}
