/** Rows and cells from CSV files and workbooks, as people save them. */
package org.headroom.exchange.sheet;
