/** What a compiled jar needs: tagged values, blame, wrappers, tail calls and I/O. */
@NullMarked
package gtlc.runtime;

import org.jspecify.annotations.NullMarked;
