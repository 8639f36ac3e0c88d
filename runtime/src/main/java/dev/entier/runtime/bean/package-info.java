/** Finds the properties of the host's records and beans, and nothing else about its classes. */
@NullMarked
package dev.entier.runtime.bean;

import org.jspecify.annotations.NullMarked;
