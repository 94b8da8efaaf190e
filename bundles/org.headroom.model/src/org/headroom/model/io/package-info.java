/** Loads and saves model files, directly or as EMF resources. */
package org.headroom.model.io;
