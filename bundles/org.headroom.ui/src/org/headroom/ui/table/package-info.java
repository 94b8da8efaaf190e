/** The table pages. */
package org.headroom.ui.table;
