/** Analyses and validation inside the IDE. No SWT. */
package org.headroom.workspace;
