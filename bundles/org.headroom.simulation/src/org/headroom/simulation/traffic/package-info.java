/** One replication: flows arrive, take their paths, and are measured as they complete. */
package org.headroom.simulation.traffic;
