/** The commands that read and write other formats. */
package org.headroom.cli.exchange;
