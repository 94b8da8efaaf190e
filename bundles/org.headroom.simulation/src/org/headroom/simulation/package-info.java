/** The flow-level simulator. */
package org.headroom.simulation;
