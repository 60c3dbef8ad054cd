/**
 * The problem as a model for general solvers. The models state the definition and nothing more, so
 * they are a second opinion on the generator.
 */
@NullMarked
package trifree.model;

import org.jspecify.annotations.NullMarked;
