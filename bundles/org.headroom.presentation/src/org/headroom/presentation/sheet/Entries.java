package org.headroom.presentation.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.xml.QuotedList;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Ids;
import org.headroom.presentation.Labels;

/** Turns what a user types into one edit. A text that means nothing is refused, with the reason. */
public final class Entries {
  private record Typed(EStructuralFeature feature, String text) {}

  private final Map<Typed, Object> values = new HashMap<>();
  private final Ids ids;
  private final Edit edit;

  Entries(Ids ids, Edit edit) {
    this.ids = ids;
    this.edit = edit;
  }

  /**
   * Enters one text in a field of all the objects that have it.
   *
   * @throws InputException if the text is not a value of the field
   */
  public static Edit enter(List<? extends EObject> objects, ModelField field, String text) {
    Edit edit = new Edit("Set " + field.title());
    List<? extends EObject> owners =
        objects.stream().filter(object -> field.feature(object.eClass()).isPresent()).toList();
    if (!owners.isEmpty() && EcoreUtil.getRootContainer(owners.get(0)) instanceof Network network) {
      Entries entries = new Entries(new Ids(network), edit);
      owners.forEach(owner -> entries.set(owner, field, text));
    }
    return edit;
  }

  /**
   * Adds a row with usual values to a table, and enters a text in it.
   *
   * @throws InputException if the text is not a value of the field
   */
  public static Edit enterInNewRow(
      Network network, ModelTable table, ModelField field, String text) {
    EClass kind =
        table.kinds().stream()
            .filter(
                each ->
                    field.equals(ModelField.KIND)
                        ? Labels.kind(each).equalsIgnoreCase(text.strip())
                        : field.feature(each).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "'" + text + "' is none of Subscribers, Flows and Population."));
    Edit edit = Edits.add(network, kind);
    if (!field.equals(ModelField.KIND)) {
      new Entries(new Ids(network), edit).set(edit.subject(), field, text);
    }
    return edit;
  }

  void set(EObject object, ModelField field, String typed) {
    String text = typed.strip();
    if (text.equals(field.text(object).strip())) {
      return;
    }
    EStructuralFeature feature =
        field.feature(object.eClass()).orElseThrow(() -> inapplicable(object, field));
    if (field.equals(ModelField.ID)) {
      reserve(text, (Element) object);
    }
    EObject owner = object;
    EReference part = field.part(object.eClass()).orElse(null);
    if (part != null) {
      owner = (EObject) object.eGet(part);
      if (owner == null) {
        owner = NetworkFactory.eINSTANCE.create(part.getEReferenceType());
        edit.set(object, part, owner);
      }
    }
    // One text for a hundred thousand rows is read once.
    edit.set(
        owner,
        feature,
        values.computeIfAbsent(new Typed(feature, text), unused -> value(feature, text)));
  }

  private static InputException inapplicable(EObject object, ModelField field) {
    String kind = Labels.kind(object.eClass()).toLowerCase(Locale.ROOT);
    return new InputException(
        field.equals(ModelField.KIND)
            ? "The kind of '" + Labels.name(object) + "' is " + kind + ", and cannot be changed."
            : field.title() + " does not apply to " + kind + ". Leave it empty.");
  }

  private void reserve(String id, Element element) {
    if (id.isEmpty()) {
      throw new InputException("An id cannot be empty.");
    }
    if (ids.find(id, element.eClass()).filter(other -> other != element).isPresent()) {
      throw new InputException("The id '" + id + "' is taken.");
    }
    ids.take(id, element);
  }

  private Object value(EStructuralFeature feature, String text) {
    if (feature.isMany()) {
      List<String> words = QuotedList.split(text);
      if (new HashSet<>(words).size() < words.size()) {
        throw new InputException("'" + text + "' names something twice.");
      }
      return words.stream().map(word -> single(feature, word)).toList();
    }
    return text.isEmpty() ? null : single(feature, text);
  }

  private Object single(EStructuralFeature feature, String text) {
    if (feature instanceof EReference reference) {
      String kind = Labels.kind(reference.getEReferenceType()).toLowerCase(Locale.ROOT);
      return ids.find(text, reference.getEReferenceType())
          .filter(reference.getEReferenceType()::isInstance)
          .orElseThrow(() -> new InputException("No " + kind + " has the id '" + text + "'."));
    }
    EDataType type = (EDataType) feature.getEType();
    if (type.getInstanceClass() == boolean.class) {
      return flag(text);
    }
    if (type == Literals.POLICY) {
      return policy(text);
    }
    if (text.codePoints().anyMatch(c -> c < ' ' && !Character.isWhitespace(c))) {
      throw new InputException("The text holds a control character, which a model file cannot.");
    }
    Object value = EcoreUtil.createFromString(type, text);
    if (value instanceof Quantity quantity && !quantity.isValid()) {
      throw new InputException(quantity.problem().orElseThrow());
    }
    return value;
  }

  private static Policy policy(String text) {
    return Policy.VALUES.stream()
        .filter(
            each -> text.equals(each.getLiteral()) || text.equalsIgnoreCase(Labels.policy(each)))
        .findFirst()
        .orElseThrow(() -> new InputException("'" + text + "' is none of " + Policy.VALUES + "."));
  }

  private static boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1", "x" -> true;
      case "no", "false", "0" -> false;
      default -> throw new InputException("'" + text + "' is neither yes nor no.");
    };
  }
}
