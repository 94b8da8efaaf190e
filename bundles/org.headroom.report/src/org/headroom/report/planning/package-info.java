/** Plans, headroom, sweeps, failures and checks as text, JSON and CSV; baseline files. */
package org.headroom.report.planning;
