/** Characters, and the digits of doubles. */
@NullMarked
package dev.entier.runtime.text;

import org.jspecify.annotations.NullMarked;
