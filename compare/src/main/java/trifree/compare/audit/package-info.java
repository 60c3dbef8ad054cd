/** Looks for a fault in a generator, on inputs of many sizes and shapes that it chooses itself. */
@NullMarked
package trifree.compare.audit;

import org.jspecify.annotations.NullMarked;
