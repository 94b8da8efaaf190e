package org.headroom.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.editors.text.TextEditor;

/** The text of a file that is too broken to load as a network. */
final class BrokenFileEditor extends TextEditor {
  /** Lines count from 1; 0 selects none. */
  void selectLine(int line) {
    IDocument document = getDocumentProvider().getDocument(getEditorInput());
    if (document != null && line > 0) {
      try {
        IRegion region =
            document.getLineInformation(Math.min(line, document.getNumberOfLines()) - 1);
        selectAndReveal(region.getOffset(), region.getLength());
      } catch (BadLocationException e) {
        throw new IllegalStateException("line " + line + " lies outside its document", e);
      }
    }
  }
}
