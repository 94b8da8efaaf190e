package org.headroom.ui.results.parts;

import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.headroom.core.Verdict;

/** How worrying something is. It shows as an icon, so that colour is never the only sign. */
public enum Tone {
  PLAIN,
  WARNING,
  ERROR;

  /** The tone of a class's verdict. */
  public static Tone of(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET, MET -> PLAIN;
      case UNCERTAIN, MISSED -> WARNING;
      case UNSTABLE -> ERROR;
    };
  }

  /** Null for none, as SWT takes it. */
  Image image() {
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    return switch (this) {
      case PLAIN -> null;
      case WARNING -> images.getImage(ISharedImages.IMG_OBJS_WARN_TSK);
      case ERROR -> images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    };
  }
}
