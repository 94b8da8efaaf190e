/** GraphML and GML, as the Internet Topology Zoo and TopoHub write them. */
package org.headroom.exchange.graph;
