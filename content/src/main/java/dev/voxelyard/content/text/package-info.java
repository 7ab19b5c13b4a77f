/** Reads text files as people save them: any common encoding, a lenient JSON, and TOML. */
@NullMarked
package dev.voxelyard.content.text;

import org.jspecify.annotations.NullMarked;
