package org.headroom.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.headroom.answers.Tone;
import org.headroom.diagram.Palette;

/** Colours for what we draw ourselves. They follow the desktop, or an Eclipse's own dark theme. */
public final class Theme {
  private static final int WARNING = 0xf5c211;
  private static final int ERROR = 0xe01b24;

  private Theme() {}

  /** Whether windows have a dark background. For the UI thread. */
  public static boolean isDark() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    Shell shell = windows.length == 0 ? null : windows[0].getShell();
    return isDark(system(SWT.COLOR_LIST_BACKGROUND))
        || (shell != null && !shell.isDisposed() && isDark(shell.getBackground()));
  }

  /** The background of tables and forms. */
  public static Color paper() {
    return isThemed() ? colour(0x2b2d30) : system(SWT.COLOR_LIST_BACKGROUND);
  }

  /** Text on {@link #paper()}. */
  public static Color ink() {
    return isThemed() ? colour(0xe6e9ed) : system(SWT.COLOR_LIST_FOREGROUND);
  }

  /** The paper with a tint of a tone. */
  public static Color tint(Tone tone) {
    return tone == Tone.PLAIN || tone == Tone.GOOD
        ? mix(paper(), ink(), 0.04)
        : mix(paper(), colour(tone == Tone.BAD ? ERROR : WARNING), 0.2);
  }

  /** The shared sign of a worrying tone, so that colour is never the only one; else null. */
  public static Image icon(Tone tone) {
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    return switch (tone) {
      case PLAIN, GOOD -> null;
      case DOUBTFUL -> images.getImage(ISharedImages.IMG_OBJS_WARN_TSK);
      case BAD -> images.getImage(ISharedImages.IMG_OBJS_ERROR_TSK);
    };
  }

  /** The colour 0xRRGGBB. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** A colour that was chosen for light paper, or its twin on dark paper. */
  public static Color adapted(int rgb) {
    return colour(isDark() ? Palette.onDark(rgb) : rgb);
  }

  /** One colour with a share of another. */
  public static Color mix(Color base, Color other, double share) {
    return new Color(
        (int) Math.round(base.getRed() + (other.getRed() - base.getRed()) * share),
        (int) Math.round(base.getGreen() + (other.getGreen() - base.getGreen()) * share),
        (int) Math.round(base.getBlue() + (other.getBlue() - base.getBlue()) * share));
  }

  /** Eclipse's dark theme leaves the system's colours light. */
  private static boolean isThemed() {
    return isDark() && !isDark(system(SWT.COLOR_LIST_BACKGROUND));
  }

  private static boolean isDark(Color colour) {
    return colour.getRed() + colour.getGreen() + colour.getBlue() < 3 * 128;
  }

  private static Color system(int id) {
    return PlatformUI.getWorkbench().getDisplay().getSystemColor(id);
  }
}
