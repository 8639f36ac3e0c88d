/** Gives names their meaning and lowers syntax to a program of a few kinds of node. */
@NullMarked
package dev.entier.core.resolve;

import org.jspecify.annotations.NullMarked;
