/** The model that an import builds, the choices that steer it and the account that it gives. */
package org.headroom.exchange.draft;
