/**
 * The one way through the compiler, for the API, the commands and the lab. Start at {@link
 * gtlc.driver.Driver}. It is internal.
 */
@NullMarked
package gtlc.driver;

import org.jspecify.annotations.NullMarked;
