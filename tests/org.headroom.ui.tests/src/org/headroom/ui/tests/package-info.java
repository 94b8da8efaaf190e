/** Tests that drive the real workbench. */
package org.headroom.ui.tests;
