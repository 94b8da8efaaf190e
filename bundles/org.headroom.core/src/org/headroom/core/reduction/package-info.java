/** Turns hours, reserved traffic and sectors into the plain wired problems that solvers take. */
package org.headroom.core.reduction;
