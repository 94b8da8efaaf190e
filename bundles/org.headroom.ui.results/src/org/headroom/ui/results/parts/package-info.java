/** What the result and planning views are made of: the active model, jobs, tables and charts. */
package org.headroom.ui.results.parts;
