/** Reference values for the tests. The product never reads them. */
@NullMarked
package trifree.testdata;

import org.jspecify.annotations.NullMarked;
