/** Import and export wizards. */
package org.headroom.ui.exchange;
