/** Labels, colours and legal edits that every editor shares. No SWT. */
package org.headroom.presentation;
