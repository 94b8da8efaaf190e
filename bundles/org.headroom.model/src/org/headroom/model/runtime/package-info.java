/** What the generated classes of the metamodel build on. */
package org.headroom.model.runtime;
