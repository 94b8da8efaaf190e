package org.headroom.design;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.Verdict;
import org.headroom.diagram.Band;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.Palette;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;

/** The colours of the built-in diagram. Sirius asks for one channel at a time. */
public final class ColourServices {
  private static final int RED = 16;
  private static final int GREEN = 8;
  private static final int BLUE = 0;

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

  /** The red of a link's shape, by the load of its busier direction. */
  public Integer loadRed(EObject element) {
    return channel(band(element).rgb(), RED);
  }

  /** The green of a link's shape, by the load of its busier direction. */
  public Integer loadGreen(EObject element) {
    return channel(band(element).rgb(), GREEN);
  }

  /** The blue of a link's shape, by the load of its busier direction. */
  public Integer loadBlue(EObject element) {
    return channel(band(element).rgb(), BLUE);
  }

  /** The red of the cell of a link's load or a class's verdict. */
  public Integer tintRed(EObject element) {
    return channel(tint(element), RED);
  }

  /** The green of the cell of a link's load or a class's verdict. */
  public Integer tintGreen(EObject element) {
    return channel(tint(element), GREEN);
  }

  /** The blue of the cell of a link's load or a class's verdict. */
  public Integer tintBlue(EObject element) {
    return channel(tint(element), BLUE);
  }

  /** The red of a class's text. */
  public Integer verdictRed(EObject element) {
    return channel(verdict(element), RED);
  }

  /** The green of a class's text. */
  public Integer verdictGreen(EObject element) {
    return channel(verdict(element), GREEN);
  }

  /** The blue of a class's text. */
  public Integer verdictBlue(EObject element) {
    return channel(verdict(element), BLUE);
  }

  /** A link's line width, which tells its load to those who cannot tell the colours apart. */
  public Integer loadWidth(EObject link) {
    return (int) band(link).width();
  }

  private static int channel(int rgb, int shift) {
    return rgb >> shift & 0xff;
  }

  private int tint(EObject element) {
    if (verdict(element) == Palette.ERROR) {
      return Palette.faded(Palette.ERROR, TINT);
    }
    return outcomes
        .current(element)
        .flatMap(solved -> element instanceof Link link ? solved.of(link) : Optional.empty())
        .map(result -> Palette.faded(Colouring.LOAD.band(result).rgb(), TINT))
        .orElse(Palette.SITE);
  }

  private int verdict(EObject element) {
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
