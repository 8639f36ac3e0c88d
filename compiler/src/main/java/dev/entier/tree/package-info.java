/**
 * The level that every handle starts at: a tree of small nodes that keep numbers in words. It generates no code, so
 * HotSpot compiles it once for all formulas. Whatever a node has no fast path for, it leaves to its site on the spot.
 */
@NullMarked
package dev.entier.tree;

import org.jspecify.annotations.NullMarked;
