/** The business dialect's functions on regular expressions. They are here because the runtime has no dependencies. */
@NullMarked
package dev.entier.core.pattern;

import org.jspecify.annotations.NullMarked;
