/** Measures each headline ratio against its peer or baseline, in one run on one machine. */
package org.headroom.benchmarks;
