/** What the start script runs outside OSGi, so that commands start quickly. */
package org.headroom.cli.start;
