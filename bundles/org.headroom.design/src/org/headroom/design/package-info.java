/**
 * The Sirius viewpoint. {@code description/headroom.odesign} calls the public methods of the
 * classes named {@code *Services}, with the element at hand as first argument.
 *
 * <p>Sirius reads the description through {@link org.headroom.design.DescriptionHandler}, which
 * fills in the tables.
 *
 * <p>Colours and customised styles use {@code service:} and not AQL. They lie outside the viewpoint
 * element (the styles as copies in the user's .aird), where AQL's validation finds no services.
 */
package org.headroom.design;
