/** The stable way from a model file to a {@code Study}, with or without Eclipse. */
package org.headroom.model.api;
