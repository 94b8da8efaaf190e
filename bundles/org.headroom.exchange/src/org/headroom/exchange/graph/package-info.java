/** GraphML, GML and node-link JSON, as the Topology Zoo, TopoHub, yEd and NetworkX write them. */
package org.headroom.exchange.graph;
