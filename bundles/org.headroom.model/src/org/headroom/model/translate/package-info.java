/** Translates the metamodel's objects into the core's. */
package org.headroom.model.translate;
