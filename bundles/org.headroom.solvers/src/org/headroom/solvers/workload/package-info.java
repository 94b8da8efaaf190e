/** The unfinished work on the links of a line. Stable API. */
package org.headroom.solvers.workload;
