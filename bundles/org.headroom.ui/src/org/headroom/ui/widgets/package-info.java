/** The table, the banner and the background runner that every editor page and view uses. */
package org.headroom.ui.widgets;
