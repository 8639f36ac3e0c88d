/** The small static methods that generated code calls, and that HotSpot inlines into it. */
@NullMarked
package dev.entier.kernel;

import org.jspecify.annotations.NullMarked;
