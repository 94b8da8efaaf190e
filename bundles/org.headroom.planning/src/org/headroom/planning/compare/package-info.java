/** Two networks side by side, matched by ids. Start from {@code StudyDifference}. */
package org.headroom.planning.compare;
