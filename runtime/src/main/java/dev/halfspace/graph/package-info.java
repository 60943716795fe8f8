/** The immutable expression graph and the program made of it. Everything else builds on it. */
@NullMarked
package dev.halfspace.graph;

import org.jspecify.annotations.NullMarked;
