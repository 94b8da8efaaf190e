/** What JMH times. */
package org.headroom.benchmarks.kernels;
