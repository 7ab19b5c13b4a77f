/** Who is calling and what they may do: tokens, roles, browser sessions, and rates for callers without a token. */
@NullMarked
package dev.voxelyard.service.access;

import org.jspecify.annotations.NullMarked;
