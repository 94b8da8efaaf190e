/** The diagram page. */
package org.headroom.ui.diagram;
