/** The planner's questions in the workbench. */
package org.headroom.ui.planning;
