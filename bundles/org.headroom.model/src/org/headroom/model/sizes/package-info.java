/** The attribute {@code sizeDistribution}: named laws and measured files. */
package org.headroom.model.sizes;
