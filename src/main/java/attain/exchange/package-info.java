/**
 * Sets of solutions as files hold them, and what their columns mean
 * (docs/reference/result-files.md). Internal.
 */
@NullMarked
package attain.exchange;

import org.jspecify.annotations.NullMarked;
