/** From the cast calculus to the Core form. */
@NullMarked
package gtlc.backend.importer;

import org.jspecify.annotations.NullMarked;
