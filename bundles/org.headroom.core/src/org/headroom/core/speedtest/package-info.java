/** Estimates of the share of speed tests that reach a speed, where active users share equally. */
package org.headroom.core.speedtest;
