/** What an operator can set, apart from the limits. */
@NullMarked
package dev.voxelyard.service.settings;

import org.jspecify.annotations.NullMarked;
