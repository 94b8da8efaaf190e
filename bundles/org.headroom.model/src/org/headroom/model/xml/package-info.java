/** Reads and writes the text of a model file, and remembers it so that a save changes little. */
package org.headroom.model.xml;
