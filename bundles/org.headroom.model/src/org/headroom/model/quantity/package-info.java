/** Numbers with units, read as people type them and kept as typed. */
package org.headroom.model.quantity;
