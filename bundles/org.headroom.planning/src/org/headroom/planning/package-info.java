/** Dimensioning, sweeps, failures and baselines. */
package org.headroom.planning;
