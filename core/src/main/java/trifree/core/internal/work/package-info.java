/**
 * What every search needs: metering, ordered parallel work and the checks on entry. Not part of the
 * API.
 */
@NullMarked
package trifree.core.internal.work;

import org.jspecify.annotations.NullMarked;
