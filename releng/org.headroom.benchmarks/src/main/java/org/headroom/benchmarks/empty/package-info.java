/** The baseline for start-up. */
package org.headroom.benchmarks.empty;
