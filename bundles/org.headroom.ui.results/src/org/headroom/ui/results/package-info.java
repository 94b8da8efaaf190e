/** Views of analysis results. */
package org.headroom.ui.results;
