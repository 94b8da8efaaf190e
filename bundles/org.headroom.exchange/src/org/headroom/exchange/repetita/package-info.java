/** The graphs and demands of the REPETITA data set. */
package org.headroom.exchange.repetita;
