package dev.voxelyard.service.socket;

import java.util.List;

/** A bean that adds JSON-RPC methods to every world's socket. */
public interface SocketMethods {
    List<SocketMethod<?>> methods();
}
