/**
 * The results folder: its manifest, run files, lock and timings (docs/reference/results-format.md).
 * Internal.
 */
@NullMarked
package attain.study;

import org.jspecify.annotations.NullMarked;
