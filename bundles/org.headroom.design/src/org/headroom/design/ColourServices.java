package org.headroom.design;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.headroom.diagram.Colouring;

/** The colours of the built-in diagram. Sirius asks for one channel at a time. */
public final class ColourServices {
  private static final int RED = 16;
  private static final int GREEN = 8;
  private static final int BLUE = 0;

  private final Function<EObject, Outcomes> outcomes;

  /** Services that read the background analysis. */
  public ColourServices() {
    this(Outcomes::of);
  }

  ColourServices(Function<EObject, Outcomes> outcomes) {
    this.outcomes = outcomes;
  }

  /** The red of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictRed(EObject element) {
    return channel(results(element).ink(element), RED);
  }

  /** The green of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictGreen(EObject element) {
    return channel(results(element).ink(element), GREEN);
  }

  /** The blue of a site's outline or a group's text by verdict, or of a link by blame. */
  public Integer verdictBlue(EObject element) {
    return channel(results(element).ink(element), BLUE);
  }

  /** The red of a link, by the load of its busier direction. */
  public Integer loadRed(EObject element) {
    return channel(results(element).band(element, Colouring.LOAD).rgb(), RED);
  }

  /** The green of a link, by the load of its busier direction. */
  public Integer loadGreen(EObject element) {
    return channel(results(element).band(element, Colouring.LOAD).rgb(), GREEN);
  }

  /** The blue of a link, by the load of its busier direction. */
  public Integer loadBlue(EObject element) {
    return channel(results(element).band(element, Colouring.LOAD).rgb(), BLUE);
  }

  /** The red of a site's background, or of a line's main results. */
  public Integer tintRed(EObject element) {
    return channel(results(element).tint(element), RED);
  }

  /** The green of a site's background, or of a line's main results. */
  public Integer tintGreen(EObject element) {
    return channel(results(element).tint(element), GREEN);
  }

  /** The blue of a site's background, or of a line's main results. */
  public Integer tintBlue(EObject element) {
    return channel(results(element).tint(element), BLUE);
  }

  /** A link's line width, which tells its blame to those who cannot tell the colours apart. */
  public Integer blameWidth(EObject link) {
    return (int) results(link).band(link, Colouring.SPEED).width();
  }

  /** A link's line width, which tells its load in the same way. */
  public Integer loadWidth(EObject link) {
    return (int) results(link).band(link, Colouring.LOAD).width();
  }

  private static int channel(int rgb, int shift) {
    return rgb >> shift & 0xff;
  }

  private ElementResults results(EObject element) {
    return outcomes.apply(element).current();
  }
}
