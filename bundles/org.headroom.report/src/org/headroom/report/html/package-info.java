/** The report for a manager: one HTML page that needs no other file and runs no script. */
package org.headroom.report.html;
