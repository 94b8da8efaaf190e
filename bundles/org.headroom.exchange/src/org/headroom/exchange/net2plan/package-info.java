/** The .n2p files of Net2Plan, from the schema without a version to version 6. */
package org.headroom.exchange.net2plan;
