/** What the answer to each question says, apart from how it is shown. */
package org.headroom.answers;
