package dev.voxelyard.service.socket;

/** A bean that hears of each new connection, before its first call. It must not block. */
public interface ConnectionListener {
    void connected(Connection connection);
}
