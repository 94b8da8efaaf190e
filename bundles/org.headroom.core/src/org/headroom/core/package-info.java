/** Problems, results and the choice of method. Plain Java. */
package org.headroom.core;
