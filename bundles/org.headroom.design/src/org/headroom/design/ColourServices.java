package org.headroom.design;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.diagram.Band;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.Palette;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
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

  /** The red of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictRed(EObject element) {
    return channel(ink(element), RED);
  }

  /** The green of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictGreen(EObject element) {
    return channel(ink(element), GREEN);
  }

  /** The blue of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictBlue(EObject element) {
    return channel(ink(element), BLUE);
  }

  /** The red of a link, by the load of its busier direction. */
  public Integer loadRed(EObject element) {
    return channel(band(element, Colouring.LOAD).rgb(), RED);
  }

  /** The green of a link, by the load of its busier direction. */
  public Integer loadGreen(EObject element) {
    return channel(band(element, Colouring.LOAD).rgb(), GREEN);
  }

  /** The blue of a link, by the load of its busier direction. */
  public Integer loadBlue(EObject element) {
    return channel(band(element, Colouring.LOAD).rgb(), BLUE);
  }

  /** The red of a site's background, or of a line's main results. */
  public Integer tintRed(EObject element) {
    return channel(tint(element), RED);
  }

  /** The green of a site's background, or of a line's main results. */
  public Integer tintGreen(EObject element) {
    return channel(tint(element), GREEN);
  }

  /** The blue of a site's background, or of a line's main results. */
  public Integer tintBlue(EObject element) {
    return channel(tint(element), BLUE);
  }

  /** A link's line width, which tells its blame to those who cannot tell the colours apart. */
  public Integer blameWidth(EObject link) {
    return (int) band(link, Colouring.SPEED).width();
  }

  /** A link's line width, which tells its load in the same way. */
  public Integer loadWidth(EObject link) {
    return (int) band(link, Colouring.LOAD).width();
  }

  private static int channel(int rgb, int shift) {
    return rgb >> shift & 0xff;
  }

  private int tint(EObject element) {
    Optional<ElementResults> results = outcomes.current(element);
    if (element instanceof Node) {
      return verdict(element).map(Palette::fill).orElse(Palette.SITE);
    }
    // Tables keep to the model as it is, whatever the diagram shows.
    return results
        .map(ElementResults::solved)
        .flatMap(
            solved ->
                element instanceof Traffic group
                    ? solved.verdict(group).map(Palette::fill)
                    : solved.of((Link) element).map(ColourServices::tint))
        .orElse(Palette.SITE);
  }

  private static int tint(LinkResult link) {
    return Palette.faded(Colouring.LOAD.band(link).rgb(), TINT);
  }

  private int ink(EObject element) {
    if (element instanceof Link) {
      return band(element, Colouring.SPEED).rgb();
    }
    return element instanceof Node
        ? verdict(element).map(Palette::ink).orElse(Palette.OUTLINE)
        : verdict(element).filter(each -> !each.isSafe()).map(Palette::ink).orElse(Palette.INK);
  }

  private Optional<Verdict> verdict(EObject element) {
    return outcomes.current(element).flatMap(results -> results.verdict(element));
  }

  private Band band(EObject element, Colouring colouring) {
    return element instanceof Link link
        ? outcomes.current(link).map(results -> results.band(link, colouring)).orElse(Band.UNKNOWN)
        : Band.UNKNOWN;
  }
}
