/** The rules that a model must keep, the same for the command line and the workbench. */
package org.headroom.model.validation;
