/**
 * The checkers of certificates. They work in exact arithmetic from the definitions in
 * docs/deciding.md, and share no code with what finds the certificates.
 */
@NullMarked
package trifree.oracle.internal.certificate;

import org.jspecify.annotations.NullMarked;
