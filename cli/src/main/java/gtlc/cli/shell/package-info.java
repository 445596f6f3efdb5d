/** What every command shares: the terminal, files, common options, failures and exit statuses. */
@NullMarked
package gtlc.cli.shell;

import org.jspecify.annotations.NullMarked;
