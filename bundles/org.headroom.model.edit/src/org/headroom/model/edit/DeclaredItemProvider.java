package org.headroom.model.edit;

import java.util.Optional;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.NetworkPackage;

/** Gives the generated item providers the labels and help that the metamodel declares. */
public class DeclaredItemProvider extends ItemProviderAdapter {
  /** For generated subclasses. */
  protected DeclaredItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getString(String key, boolean translate) {
    return attribute(key)
        .map(Attribute::label)
        .or(() -> type(key).filter(type -> key.endsWith("_type")).map(Attribute::labelOf))
        .orElseGet(() -> super.getString(key, translate));
  }

  @Override
  protected String getString(String key, String feature, String type, boolean translate) {
    return attribute(feature)
        .filter(attribute -> "_UI_PropertyDescriptor_description".equals(key))
        .map(Attribute::help)
        .orElseGet(() -> super.getString(key, feature, type, translate));
  }

  @Override
  protected String getTypeText(Object object) {
    return object instanceof EObject element
        ? Attribute.labelOf(element.eClass())
        : super.getTypeText(object);
  }

  @Override
  protected String getFeatureText(Object feature) {
    return feature instanceof EStructuralFeature declared
        ? new Attribute(declared).label()
        : super.getFeatureText(feature);
  }

  /** EMF's keys read {@code _UI_Link_type} and {@code _UI_Link_capacity_feature}. */
  private static Optional<EClass> type(String key) {
    String[] parts = key.split("_");
    return parts.length > 3
            && NetworkPackage.eINSTANCE.getEClassifier(parts[2]) instanceof EClass type
        ? Optional.of(type)
        : Optional.empty();
  }

  private static Optional<Attribute> attribute(String key) {
    return type(key)
        .filter(type -> key.endsWith("_feature"))
        .map(type -> type.getEStructuralFeature(key.split("_")[3]))
        .map(Attribute::new);
  }
}
