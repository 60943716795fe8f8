/** Readers and writers of model and answer files. Touches the graph and the reformulations. */
@NullMarked
package dev.halfspace.format;

import org.jspecify.annotations.NullMarked;
