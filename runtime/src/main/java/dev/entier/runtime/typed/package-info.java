/** The business dialect's values, each of which stays the kind that it is, and how they are read from the host's. */
@NullMarked
package dev.entier.runtime.typed;

import org.jspecify.annotations.NullMarked;
