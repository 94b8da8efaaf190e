/** Results as text, JSON, CSV, charts and HTML. */
package org.headroom.report;
