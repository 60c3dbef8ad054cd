/**
 * Short trials of the counter, whose length is measured in nodes so that they end alike on every
 * machine.
 */
@NullMarked
package trifree.generator.internal.trial;

import org.jspecify.annotations.NullMarked;
