/** The headless application. */
package org.headroom.cli;
