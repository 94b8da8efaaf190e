/** What {@code network.ecore} declares of each attribute, for forms, tables and validation. */
package org.headroom.model.attributes;
