package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.DefaultOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.headroom.model.network.Link;
import org.headroom.model.quantity.Rate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What counts as unsaved in a session, and which of Sirius's markers stay. */
class SessionTest {
  private final Valley valley = new Valley();
  private final Resource layout = new ResourceImpl(URI.createURI("representations.aird"));
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack());
  private final IOperationHistory history = new DefaultOperationHistory();

  private final class LayoutChange extends AbstractOperation {
    LayoutChange(String label) {
      super(label);
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      layout.setModified(true);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }
  }

  private boolean isDirtyAfter(String label) throws ExecutionException {
    history.execute(new LayoutChange(label), null, null);
    return layout.isModified();
  }

  @BeforeEach
  void open() {
    domain.getResourceSet().getResources().addAll(List.of(layout, valley.network.eResource()));
    history.addOperationHistoryListener(new SavedState(operation -> Optional.of(domain)));
  }

  @Test
  void aRefreshLeavesASavedSessionClean() throws ExecutionException {
    assertFalse(isDirtyAfter("Refresh diagram on opening"));
    assertFalse(isDirtyAfter("refresh table model at opening"));
    SavedState.keep(domain, () -> layout.setModified(true));
    assertFalse(layout.isModified());
  }

  @Test
  void aRefreshNeverHidesAnEdit() throws ExecutionException {
    assertTrue(isDirtyAfter("Move"));
    assertTrue(isDirtyAfter("Refresh diagram on opening"));
    SavedState.keep(domain, () -> layout.setModified(true));
    assertTrue(layout.isModified());
  }

  @Test
  void aSessionWithoutANetworkIsLeftAlone() throws ExecutionException {
    domain.getResourceSet().getResources().remove(valley.network.eResource());
    assertTrue(isDirtyAfter("Refresh diagram on opening"));
  }

  @Test
  void aMarkerOfSiriusStaysUntilTheFindingIsSavedOrMended() {
    Link radio = valley.get(Link.class, "radio");
    radio.setCapacity(null);
    Diagnostic found = Diagnostician.INSTANCE.validate(valley.network).getChildren().get(0);
    Set<String> marked = Set.of(found.getMessage());
    assertEquals(marked, ValidationMarkers.wanted(valley.errors(), Set.of()));
    assertEquals(Set.of(), ValidationMarkers.wanted(valley.errors(), marked));
    radio.setCapacity(Rate.of("1G"));
    assertEquals(Set.of(), ValidationMarkers.wanted(valley.errors(), Set.of()));
  }
}
