/** The analytic methods, a package each. */
package org.headroom.solvers;
