/** What happens when a link, a node or a risk group fails. Start from {@code FailureAnalysis}. */
package org.headroom.planning.failures;
