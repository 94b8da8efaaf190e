/** What every editor of a model shows and allows, without any widget: labels and legal edits. */
package org.headroom.presentation;
