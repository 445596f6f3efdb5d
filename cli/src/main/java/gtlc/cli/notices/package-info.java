/**
 * Writes the notices of the libraries that gtlc.jar bundles. It is part of the build, and no
 * command.
 */
@NullMarked
package gtlc.cli.notices;

import org.jspecify.annotations.NullMarked;
