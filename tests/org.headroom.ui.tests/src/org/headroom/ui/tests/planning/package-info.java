/** The Planning view, in a running workbench. */
package org.headroom.ui.tests.planning;
