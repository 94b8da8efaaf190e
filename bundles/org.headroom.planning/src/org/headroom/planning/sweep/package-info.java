/** Results over a range of one parameter. Start from {@code Sweep}. */
package org.headroom.planning.sweep;
