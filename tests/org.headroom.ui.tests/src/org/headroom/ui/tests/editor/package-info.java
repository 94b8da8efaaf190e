/** Tests of the editor, its side views and the first start. */
package org.headroom.ui.tests.editor;
