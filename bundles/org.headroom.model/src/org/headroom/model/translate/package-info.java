/** Translates the metamodel's objects into the core's, for the validator and the compiler. */
package org.headroom.model.translate;
