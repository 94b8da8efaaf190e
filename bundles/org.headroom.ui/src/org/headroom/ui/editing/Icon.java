package org.headroom.ui.editing;

import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.headroom.model.network.NetworkPackage;
import org.osgi.framework.FrameworkUtil;

/** The images of this bundle; each is the file in {@code icons/} that has its name. */
public enum Icon {
  COLOUR,
  EXPORT,
  FIT,
  FLOWS,
  LAYOUT,
  LINK,
  LOGO,
  MODULE,
  NETWORK,
  NODE,
  OK,
  PAN,
  POPULATION,
  PROFILE,
  SELECT,
  SUBSCRIBERS,
  ZOOM_IN,
  ZOOM_OUT;

  /** The icon of a kind of element. */
  public static Icon of(EClass kind) {
    return switch (kind.getClassifierID()) {
      case NetworkPackage.NODE -> NODE;
      case NetworkPackage.LINK -> LINK;
      case NetworkPackage.SUBSCRIBERS -> SUBSCRIBERS;
      case NetworkPackage.FLOWS -> FLOWS;
      case NetworkPackage.POPULATION -> POPULATION;
      case NetworkPackage.LINK_MODULE -> MODULE;
      case NetworkPackage.DAY_PROFILE -> PROFILE;
      default -> NETWORK;
    };
  }

  /** For actions. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** A shared image, which must not be disposed. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icon.class.getName() + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
