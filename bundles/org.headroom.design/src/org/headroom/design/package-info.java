/** The Sirius viewpoint. */
package org.headroom.design;
