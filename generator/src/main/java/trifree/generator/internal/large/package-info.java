/**
 * The listing of labeled graphs with more vertices than one machine word holds. It decides pair by
 * pair on one thread, and spends its time on avoiding dead ends. Not part of the API.
 */
@NullMarked
package trifree.generator.internal.large;

import org.jspecify.annotations.NullMarked;
