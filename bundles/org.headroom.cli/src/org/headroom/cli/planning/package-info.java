/** The commands that answer a planner's questions. */
package org.headroom.cli.planning;
