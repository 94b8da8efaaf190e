/**
 * The Sirius viewpoint. {@code description/headroom.odesign} calls the public methods of the
 * classes named {@code *Services}, with the element at hand as first argument.
 */
package org.headroom.design;
