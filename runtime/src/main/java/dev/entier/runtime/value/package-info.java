/**
 * The representations of both languages' values, their spellings, and the context that one evaluation makes them in.
 */
@NullMarked
package dev.entier.runtime.value;

import org.jspecify.annotations.NullMarked;
