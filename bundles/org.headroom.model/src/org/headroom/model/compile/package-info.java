/** From a model to the plain objects that solvers and planning work on. */
package org.headroom.model.compile;
