/**
 * Branch and bound over NLPs, with no master. It builds on {@code search}, and on none of the
 * packages beside it.
 */
@NullMarked
package dev.halfspace.search.nlptree;

import org.jspecify.annotations.NullMarked;
