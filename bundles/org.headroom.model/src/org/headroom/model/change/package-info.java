/** Edits of a model that the command line and the workbench share. */
package org.headroom.model.change;
