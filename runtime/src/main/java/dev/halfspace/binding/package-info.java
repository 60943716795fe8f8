/** Links a model object to its program through the generated class. Touches the graph. */
@NullMarked
package dev.halfspace.binding;

import org.jspecify.annotations.NullMarked;
