/** What the routes of the API take and give, as records. The client reads past members that they do not know. */
@NullMarked
package dev.voxelyard.protocol.api;

import org.jspecify.annotations.NullMarked;
