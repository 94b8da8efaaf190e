/** The Headroom workbench and its editor. */
package org.headroom.ui;
