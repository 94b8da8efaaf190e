/** Regression checks of targets, overload and drift. Start from {@code Checker}. */
package org.headroom.planning.check;
