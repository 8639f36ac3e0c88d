/** Turns resolved trees into typed terms on machine words, with only the checks that their ranges leave necessary. */
@NullMarked
package dev.entier.typing;

import org.jspecify.annotations.NullMarked;
