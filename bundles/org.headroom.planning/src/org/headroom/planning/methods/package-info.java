/** One problem solved by several methods, side by side. */
package org.headroom.planning.methods;
