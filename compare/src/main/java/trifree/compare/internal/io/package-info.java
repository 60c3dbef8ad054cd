/** Reading users' files, and writing files that survive a crash. Not part of the API. */
@NullMarked
package trifree.compare.internal.io;

import org.jspecify.annotations.NullMarked;
