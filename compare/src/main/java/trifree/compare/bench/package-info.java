/** Times engines on equal work. */
@NullMarked
package trifree.compare.bench;

import org.jspecify.annotations.NullMarked;
