/** A model as cells of text, for tables, forms and the clipboard. */
package org.headroom.presentation.sheet;
