package org.headroom.design;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.headroom.model.network.Network;
import org.osgi.framework.Bundle;

/**
 * Every call into Sirius. They go by reflection because Sirius is published on p2 sites only, and
 * the build needs nothing but a Maven repository.
 */
final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final String UI = "org.eclipse.sirius.ui";
  private static final String DIAGRAMS = "org.eclipse.sirius.diagram.ui";

  private static final String NEEDED = "Headroom's viewpoint needs Sirius 7.5";
  private static final String DROP_ROLE = "DragDropPolicy";

  /** The transaction's triggers run, which redraws diagrams, but it leaves nothing to undo. */
  private static final Map<String, Boolean> NO_UNDO = Map.of("no_undo", true);

  private interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private Sirius() {}

  /** Starts the bundle of the diagram editor; false if it is not installed. */
  static boolean start() {
    return Platform.getBundle(DIAGRAMS) != null
        && type(DIAGRAMS, "provider.DiagramUIPlugin") != null;
  }

  /** Makes the viewpoints of a description known, given as {@code BUNDLE/path}. */
  static void register(String description) {
    Class<?> registry = type(CORE, "business.api.componentization.ViewpointRegistry");
    call(call(registry, "getInstance"), "registerFromPlugin", description);
  }

  /** An {@code IDeleteHook}: from the views to delete, to a status that may cancel that. */
  static Object deleteHook(Function<Object, Object> answer) {
    return implement(CORE, "business.api.delete.IDeleteHook", answer);
  }

  /** An {@code ISiriusPropertySheetPageProvider}: from an editor to its page, or null. */
  static Object pageProvider(Function<Object, Object> answer) {
    return implement(UI, "tools.api.properties.ISiriusPropertySheetPageProvider", answer);
  }

  /** The diagram or table that a workbench part shows, if it is a Sirius editor. */
  static Optional<EObject> representationIn(Object part) {
    return type(UI, "business.api.dialect.DialectEditor").isInstance(part)
        ? Optional.ofNullable((EObject) call(part, "getRepresentation"))
        : Optional.empty();
  }

  /** The network that a Sirius editor shows. */
  static Optional<Network> networkIn(Object part) {
    return representationIn(part)
        .flatMap(Sirius::target)
        .map(EcoreUtil::getRootContainer)
        .filter(Network.class::isInstance)
        .map(Network.class::cast);
  }

  /** The model element that a representation, shape, line or cell stands for. */
  static Optional<EObject> target(EObject view) {
    return value(view, "target") instanceof EObject target ? Optional.of(target) : Optional.empty();
  }

  /** Whether a diagram shows the layer of this name. */
  static boolean showsLayer(EObject diagram, String name) {
    return value(diagram, "activatedLayers") instanceof List<?> layers
        && layers.stream().anyMatch(layer -> name.equals(value((EObject) layer, "name")));
  }

  /** The canvas of a diagram editor; nothing for a table. */
  static Optional<Control> canvasOf(Object editor) {
    return type(DIAGRAMS, "tools.api.editor.DDiagramEditor").isInstance(editor)
        ? Optional.ofNullable(viewer(editor)).map(viewer -> (Control) call(viewer, "getControl"))
        : Optional.empty();
  }

  /** The widget of a table editor, unless it shows an error in its place. */
  static Optional<Tree> treeOf(Object tableEditor) {
    return call(tableEditor, "getControl") instanceof Tree tree
        ? Optional.of(tree)
        : Optional.empty();
  }

  /** GMF's model of the shapes and lines in a diagram editor. */
  static EObject notationOf(Object diagramEditor) {
    return (EObject) call(diagramEditor, "getDiagram");
  }

  /** The size of a shape of that model, at a zoom of 100 %. */
  static Point sizeOf(Object diagramEditor, EObject shape) {
    Object size = call(call(editParts(diagramEditor).get(shape), "getFigure"), "getPreferredSize");
    return new Point((Integer) call(size, "width"), (Integer) call(size, "height"));
  }

  /** Zooms a diagram editor, where 1 is 100 %. */
  static void zoom(Object diagramEditor, double factor) {
    Object root = call(viewer(diagramEditor), "getRootEditPart");
    call(call(root, "getZoomManager"), "setZoom", factor);
  }

  /**
   * Does what no description can ask for: the labels of lines get a background, and a box takes a
   * dropped group anywhere, not only on its list.
   */
  static void touchUp(Object diagramEditor, Color paper) {
    Class<?> drops = type(DIAGRAMS, "graphical.edit.policies.SiriusContainerDropPolicy");
    for (Object part : editParts(diagramEditor).values()) {
      String kind = part.getClass().getSimpleName();
      if (kind.equals("DEdgeNameEditPart")) {
        Object figure = call(part, "getFigure");
        call(figure, "setBackgroundColor", paper);
        call(figure, "setOpaque", true);
      } else if (kind.equals("DNodeListEditPart")
          && !drops.isInstance(call(part, "getEditPolicy", DROP_ROLE))) {
        call(
            part,
            "installEditPolicy",
            DROP_ROLE,
            reflect(() -> drops.getConstructor().newInstance()));
      }
    }
  }

  /** Fresh copies of all that was copied on a diagram. A paste tool is only told of one. */
  static List<?> clipboard(EditingDomain domain) {
    Class<?> manager = type(DIAGRAMS, "tools.internal.clipboard.SiriusClipboardManager");
    call(call(manager, "getInstance"), "setDomainClipboard", domain);
    List<?> copies = List.copyOf(domain.getClipboard());
    domain.setClipboard(null);
    return copies;
  }

  /** What marks the steps of an editor's session in the undo history. */
  static IUndoContext undoContextOf(Object editor) {
    EditingDomain domain = (EditingDomain) call(editor, "getEditingDomain");
    return (IUndoContext) call(domain.getCommandStack(), "getDefaultUndoContext");
  }

  /** The editing domain that an operation of the undo history works on, if it has one. */
  static Optional<EditingDomain> domainOf(IUndoableOperation operation) {
    return type("org.eclipse.emf.workspace", "AbstractEMFOperation").isInstance(operation)
        ? Optional.of((EditingDomain) call(operation, "getEditingDomain"))
        : Optional.empty();
  }

  /** Evaluates a representation's labels and colours anew, without a step in the undo history. */
  static void refresh(EditingDomain domain, EObject representation) {
    Class<?> manager = type(CORE, "business.api.dialect.DialectManager");
    Object dialects = reflect(() -> manager.getField("INSTANCE").get(null));
    Object transaction = call(domain, "startTransaction", false, NO_UNDO);
    try {
      call(dialects, "refresh", representation, new NullProgressMonitor());
    } finally {
      call(transaction, "commit");
    }
  }

  /** Whether a command or a save is under way. */
  static boolean isBusy(EditingDomain domain) {
    return call(domain, "getActiveTransaction") != null;
  }

  /** Implements an interface of one method by a function of that method's first argument. */
  private static Object implement(String bundleName, String rest, Function<Object, Object> answer) {
    Class<?> face = type(bundleName, rest);
    return Proxy.newProxyInstance(
        face.getClassLoader(),
        new Class<?>[] {face},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> face.getName();
              default -> answer.apply(arguments[0]);
            });
  }

  private static Object viewer(Object diagramEditor) {
    return call(diagramEditor, "getDiagramGraphicalViewer");
  }

  private static Map<?, ?> editParts(Object diagramEditor) {
    return (Map<?, ?>) call(viewer(diagramEditor), "getEditPartRegistry");
  }

  /** The value of a feature of Sirius's or GMF's models; null if the object has no such feature. */
  static Object value(EObject object, String featureName) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(featureName);
    return feature == null ? null : object.eGet(feature);
  }

  /** Calls the public method that takes these arguments; a static one if the target is a class. */
  private static Object call(Object target, String name, Object... arguments) {
    return reflect(
        () ->
            target instanceof Class<?> owner
                ? MethodUtils.invokeStaticMethod(owner, name, arguments)
                : MethodUtils.invokeMethod(target, name, arguments));
  }

  /** A class whose package name starts with the name of a bundle that can see it. */
  private static Class<?> type(String bundleName, String rest) {
    Bundle bundle = Platform.getBundle(bundleName);
    if (bundle == null) {
      throw new IllegalStateException(NEEDED + ", but " + bundleName + " is not installed");
    }
    return reflect(() -> bundle.loadClass(bundleName + "." + rest));
  }

  private static <T> T reflect(Call<T> call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException("A call to Sirius failed", e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(NEEDED, e);
    }
  }
}
