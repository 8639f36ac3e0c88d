/** What every front end lowers source with: slots for its names, a bound on its nesting, and the cut into parts. */
@NullMarked
package dev.entier.core.resolve;

import org.jspecify.annotations.NullMarked;
