/** What planning needs beyond a problem: sites, routing, risks and prices. Plain Java. */
package org.headroom.core.topology;
