/** Turns resolved trees into terms. Each language has its own rules, and both lower their numbers to words. */
@NullMarked
package dev.entier.typing;

import org.jspecify.annotations.NullMarked;
