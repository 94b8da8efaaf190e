/** What the planning searches share. Not exported. */
package org.headroom.planning.support;
