package dev.voxelyard.service.view;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.Origin;
import java.util.function.Consumer;

/**
 * The socket at the far end of a view.
 *
 * @param origin loads columns in the caller's name, under the caller's rate of new terrain
 * @param batchColumns the most columns to load at once, which must be few enough for that rate ever to allow
 * @param end closes the socket, with a reason
 */
record ViewClient(Window window, Origin origin, int batchColumns, Consumer<ApiException> end) {}
