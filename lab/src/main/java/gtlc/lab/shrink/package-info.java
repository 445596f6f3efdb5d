/** Makes a program smaller while it keeps some property. */
@NullMarked
package gtlc.lab.shrink;

import org.jspecify.annotations.NullMarked;
