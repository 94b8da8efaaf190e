/** Turns bytes into text and XML events, within limits and without fetching anything. */
package org.headroom.exchange.input;
