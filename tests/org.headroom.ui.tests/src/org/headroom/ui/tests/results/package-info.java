/** Validation on save and the result views, in a running workbench. */
package org.headroom.ui.tests.results;
