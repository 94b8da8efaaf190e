/** What the pages and side views of an open model share. */
package org.headroom.ui.editing;
