/**
 * The search in one tree with lazy cuts, and what it does at its nodes. It builds on {@code
 * search}, and on none of the packages beside it.
 */
@NullMarked
package dev.halfspace.search.tree;

import org.jspecify.annotations.NullMarked;
