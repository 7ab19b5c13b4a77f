/**
 * The binary view stream of {@code docs/view-stream.md}: its frames, the server's encoder, and the decoder and mirror
 * that a Java client needs.
 */
@NullMarked
package dev.voxelyard.protocol.view;

import org.jspecify.annotations.NullMarked;
