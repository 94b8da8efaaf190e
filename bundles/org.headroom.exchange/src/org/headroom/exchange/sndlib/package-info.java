/** The networks and demand matrices of SNDlib, in its native text format. */
package org.headroom.exchange.sndlib;
