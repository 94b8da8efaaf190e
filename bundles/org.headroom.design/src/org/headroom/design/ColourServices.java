package org.headroom.design;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.Verdict;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;
import org.headroom.report.picture.Band;
import org.headroom.report.picture.Colouring;
import org.headroom.report.picture.Palette;

/** The colours of the built-in diagram, as 0xRRGGBB. Sirius asks for one channel at a time. */
public final class ColourServices {
  /** Pale enough for dark text on it. */
  private static final double TINT = 0.65;

  private final Outcomes outcomes;

  /** Services that read the background analysis. */
  public ColourServices() {
    this(new LiveOutcomes());
  }

  ColourServices(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  /** The red channel of a colour. */
  public Integer red(Integer rgb) {
    return rgb >> 16 & 0xff;
  }

  /** The green channel of a colour. */
  public Integer green(Integer rgb) {
    return rgb >> 8 & 0xff;
  }

  /** The blue channel of a colour. */
  public Integer blue(Integer rgb) {
    return rgb & 0xff;
  }

  /** Of text. */
  public Integer inkColour(EObject any) {
    return Palette.INK;
  }

  /** Of borders, and of lines without results. */
  public Integer outlineColour(EObject any) {
    return Palette.OUTLINE;
  }

  /** Of a site, and of cells that cannot be edited. */
  public Integer siteColour(EObject any) {
    return Palette.SITE;
  }

  /** Of the background. */
  public Integer paperColour(EObject any) {
    return Palette.PAPER;
  }

  /** Of problems. */
  public Integer errorColour(EObject any) {
    return Palette.ERROR;
  }

  /** Of a link's shape, by the load of its busier direction. */
  public Integer loadColour(EObject link) {
    return band(link).rgb();
  }

  /** A link's line width, which tells its load to those who cannot tell the colours apart. */
  public Integer loadWidth(EObject link) {
    return (int) band(link).width();
  }

  /** Of the cell that shows the load of one direction. */
  public Integer loadTintColour(EObject element) {
    return outcomes
        .current(element)
        .flatMap(solved -> element instanceof Link link ? solved.of(link) : Optional.empty())
        .map(result -> Palette.faded(Colouring.LOAD.band(result).rgb(), TINT))
        .orElse(Palette.SITE);
  }

  /** Of a class's text, which stands out unless it surely meets its targets. */
  public Integer verdictColour(EObject element) {
    boolean safe =
        !(element instanceof Traffic traffic)
            || ResultServices.verdictOf(outcomes, traffic).map(Verdict::isSafe).orElse(true);
    return safe ? Palette.INK : Palette.ERROR;
  }

  private Band band(EObject element) {
    return element instanceof Link link
        ? ResultServices.busier(outcomes, link).map(Colouring.LOAD::band).orElse(Band.UNKNOWN)
        : Band.UNKNOWN;
  }
}
