/** Who fits on a radio sector, and who takes its airtime. Start from {@code Sectors}. */
package org.headroom.planning.sectors;
