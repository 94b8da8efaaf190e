/** The site tree and the subscriber list of LibreQoS, from version 0.7 to 2.2. */
package org.headroom.exchange.libreqos;
