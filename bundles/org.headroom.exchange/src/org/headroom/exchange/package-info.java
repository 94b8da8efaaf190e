/** Importers and exporters. */
package org.headroom.exchange;
