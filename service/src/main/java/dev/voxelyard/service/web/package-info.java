/** Applies the API's conventions and access rules to HTTP, so that a controller holds only its own operation. */
@NullMarked
package dev.voxelyard.service.web;

import org.jspecify.annotations.NullMarked;
