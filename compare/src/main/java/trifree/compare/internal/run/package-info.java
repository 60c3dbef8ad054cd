/**
 * The one way to run an engine and judge its reply, which {@code compare}, {@code audit} and {@code
 * bench} share. Not part of the API.
 */
@NullMarked
package trifree.compare.internal.run;

import org.jspecify.annotations.NullMarked;
