package org.headroom.design;

/** Sirius creates one when it starts, and expects the viewpoint to be registered by then. */
public final class ViewpointRegistration {
  static final String DESCRIPTION = "org.headroom.design/description/headroom.odesign";

  /** Registers the viewpoint. */
  public ViewpointRegistration() {
    Sirius.register(DESCRIPTION);
  }
}
