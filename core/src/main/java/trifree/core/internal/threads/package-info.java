/** Threads, and the exceptions that unwind their work. Not part of the API. */
@NullMarked
package trifree.core.internal.threads;

import org.jspecify.annotations.NullMarked;
