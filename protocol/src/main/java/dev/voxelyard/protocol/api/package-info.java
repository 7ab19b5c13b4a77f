/**
 * What the routes of the API take and give. Replies are records. A request with many optional members is a builder,
 * which sends only those that were set.
 */
@NullMarked
package dev.voxelyard.protocol.api;

import org.jspecify.annotations.NullMarked;
