package dev.voxelyard.service.worlds;

import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Rates;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Idempotency;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Json;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.Confinement;
import dev.voxelyard.service.host.Lane;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks a caller's role on a world, opens the world, and gives the {@link WorldCall}. */
@Component
public final class WorldCalls {
    private final Worlds worlds;
    private final Rates rates;
    private final Limits limits;
    private final Idempotency idempotency;
    private final Json json;
    private final MemoryBudget budget;

    WorldCalls(Worlds worlds, Rates rates, Limits limits, Idempotency idempotency, Json json, MemoryBudget budget) {
        this.worlds = worlds;
        this.rates = rates;
        this.limits = limits;
        this.idempotency = idempotency;
        this.json = json;
        this.budget = budget;
    }

    /** A REST call that only reads. */
    public WorldCall viewing(String world, Caller caller) {
        return open(world, caller, Role.VIEWER, IdempotencyKey.NONE);
    }

    /** A REST call. */
    public WorldCall open(String world, Caller caller, Role role, IdempotencyKey key) {
        return call(worlds.host(world, caller, role), caller, key, null);
    }

    /** A call on a connection, which runs after the earlier calls of its lane. */
    public WorldCall inLane(WorldHost host, Caller caller, Role role, IdempotencyKey key, Lane lane) {
        Access.require(caller, host.stored().settings(), role);
        return call(host, caller, key, lane);
    }

    Worlds worlds() {
        return worlds;
    }

    Limits limits() {
        return limits;
    }

    Idempotency idempotency() {
        return idempotency;
    }

    Json json() {
        return json;
    }

    MemoryBudget budget() {
        return budget;
    }

    private WorldCall call(WorldHost host, Caller caller, IdempotencyKey key, @Nullable Lane lane) {
        Origin origin = new Origin(
                caller.name(), columns -> rates.chargeTerrain(caller, columns), lane, new Confinement(caller.box()));
        return new WorldCall(host, caller, origin, key, this);
    }
}
