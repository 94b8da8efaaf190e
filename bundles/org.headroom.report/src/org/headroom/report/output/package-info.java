/** Each question's answer with its JSON and CSV, whose fields programs rely on. */
package org.headroom.report.output;
