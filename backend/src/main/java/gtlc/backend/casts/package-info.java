/** Decides what remains of each cast, explains it, and packs it for the runtime. */
@NullMarked
package gtlc.backend.casts;

import org.jspecify.annotations.NullMarked;
