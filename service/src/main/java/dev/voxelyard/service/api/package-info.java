/** The conventions that every route and socket method shares: errors, JSON, limits, paging and idempotency. */
@NullMarked
package dev.voxelyard.service.api;

import org.jspecify.annotations.NullMarked;
