/** Opens the values of format 2, whose class had this package in its name. */
@NullMarked
package dev.entier.runtime.typed;

import org.jspecify.annotations.NullMarked;
