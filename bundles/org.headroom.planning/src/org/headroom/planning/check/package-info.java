/** Regression checks of targets, overload and drift. Start from {@code ModelCheck}. */
package org.headroom.planning.check;
