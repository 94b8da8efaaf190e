/** The editor of model files: loading, saving, and its pages. */
package org.headroom.ui.editor;
