/** The perspective, and the ways to a first model. */
package org.headroom.ui.start;
