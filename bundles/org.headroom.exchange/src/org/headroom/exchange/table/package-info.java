/** Tables of nodes, links and classes, and traffic matrices. */
package org.headroom.exchange.table;
