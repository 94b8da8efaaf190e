package org.headroom.design;

import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.osgi.framework.Bundle;

/**
 * Every call into Sirius. They go by reflection because Sirius is published on p2 sites only, and
 * the build needs nothing but a Maven repository.
 */
final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final String TRANSACTIONS = "org.eclipse.emf.transaction";

  /** The transaction's triggers run, which redraws diagrams, but it leaves nothing to undo. */
  private static final Map<String, Boolean> NO_UNDO = Map.of("no_undo", true);

  private interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private Sirius() {}

  /** Makes the viewpoints of a description known, given as {@code BUNDLE/path}. */
  static void register(String description) {
    call(
        () -> {
          Class<?> registry = type(CORE, "business.api.componentization.ViewpointRegistry");
          Object instance = registry.getMethod("getInstance").invoke(null);
          return registry
              .getMethod("registerFromPlugin", String.class)
              .invoke(instance, description);
        });
  }

  /** The diagram or table that a workbench part shows, if it is a Sirius editor. */
  static Optional<EObject> representationIn(Object part) {
    return call(
        () -> {
          Class<?> editor = type(UI, "business.api.dialect.DialectEditor");
          return editor.isInstance(part)
              ? Optional.ofNullable((EObject) editor.getMethod("getRepresentation").invoke(part))
              : Optional.empty();
        });
  }

  /** The model element that a representation, shape, line or cell stands for. */
  static Optional<EObject> target(EObject view) {
    EStructuralFeature feature = view.eClass().getEStructuralFeature("target");
    return feature != null && view.eGet(feature) instanceof EObject target
        ? Optional.of(target)
        : Optional.empty();
  }

  /** Evaluates a representation's labels and colours anew, without a step in the undo history. */
  static void refresh(EditingDomain domain, EObject representation) {
    call(
        () -> {
          Class<?> manager = type(CORE, "business.api.dialect.DialectManager");
          Class<?> shown = type(CORE, "viewpoint.DRepresentation");
          Object transaction =
              type(TRANSACTIONS, "impl.InternalTransactionalEditingDomain")
                  .getMethod("startTransaction", boolean.class, Map.class)
                  .invoke(domain, false, NO_UNDO);
          try {
            return manager
                .getMethod("refresh", shown, IProgressMonitor.class)
                .invoke(
                    manager.getField("INSTANCE").get(null),
                    representation,
                    new NullProgressMonitor());
          } finally {
            type(TRANSACTIONS, "Transaction").getMethod("commit").invoke(transaction);
          }
        });
  }

  /** Whether a command or a save is under way. */
  static boolean isBusy(EditingDomain domain) {
    return call(
        () ->
            type(TRANSACTIONS, "impl.InternalTransactionalEditingDomain")
                    .getMethod("getActiveTransaction")
                    .invoke(domain)
                != null);
  }

  /** A class whose package name starts with the name of a bundle that can see it. */
  private static Class<?> type(String bundleName, String rest) throws ClassNotFoundException {
    Bundle bundle = Platform.getBundle(bundleName);
    if (bundle == null) {
      throw new ClassNotFoundException(bundleName + " is not installed");
    }
    return bundle.loadClass(bundleName + "." + rest);
  }

  private static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException("A call to Sirius failed", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Headroom's viewpoint needs Sirius 7.5", e);
    }
  }
}
