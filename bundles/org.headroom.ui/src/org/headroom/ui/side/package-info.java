/** The editor's pages in the Properties and Outline views. */
package org.headroom.ui.side;
