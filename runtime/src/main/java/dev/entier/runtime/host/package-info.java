/** The host's data: what an object of each Java class reads as, how such objects compare, and the way back to Java. */
@NullMarked
package dev.entier.runtime.host;

import org.jspecify.annotations.NullMarked;
