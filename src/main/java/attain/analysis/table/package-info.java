/**
 * The rows of the tables that analysis writes and reports read (docs/reference/results-format.md).
 * A component's name, in snake case, is its column. Objectives are in their natural sign, shares
 * run from 0 to 1, and NaN means that there is no value. Internal.
 */
@NullMarked
package attain.analysis.table;

import org.jspecify.annotations.NullMarked;
