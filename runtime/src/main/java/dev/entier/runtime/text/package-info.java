/** Reading and writing the text of numbers, booleans and lists. */
@NullMarked
package dev.entier.runtime.text;

import org.jspecify.annotations.NullMarked;
