/**
 * What each answer says: a headline, notes, tables and charts. Text, the report and the workbench
 * only render it, so they cannot disagree.
 */
package org.headroom.answers;
