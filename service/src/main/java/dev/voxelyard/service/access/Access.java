package dev.voxelyard.service.access;

import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;

/** The rules of who may do what. */
public final class Access {
    private Access() {}

    /** Whether the caller may act on a world in a role. Anyone may view a public world. */
    public static boolean allows(Caller caller, WorldSettings world, Role needed) {
        return (world.isPublic() && needed == Role.VIEWER)
                || caller.roleOn(world.name())
                        .filter(role -> role.includes(needed))
                        .isPresent();
    }

    /** Refuses with 404 a caller who may not even view the world, and with 401 or 403 one whose role is too low. */
    public static void require(Caller caller, WorldSettings world, Role needed) {
        if (allows(caller, world, needed)) {
            return;
        }
        if (!allows(caller, world, Role.VIEWER)) {
            throw worldNotFound(world.name());
        }
        throw refusal(caller, "the role " + needed + " on the world " + Text.quote(world.name()));
    }

    /** Refuses a caller who lacks a role for all worlds, as making a world or uploading a pack needs. */
    public static void requireGlobal(Caller caller, Role needed) {
        if (caller.worlds() != null || !holds(caller, needed)) {
            throw refusal(caller, "the role " + needed + " for all worlds");
        }
    }

    /** Refuses a caller who has a role on no world at all. */
    public static void requireAnywhere(Caller caller, Role needed) {
        if (!holds(caller, needed)) {
            throw refusal(caller, "the role " + needed);
        }
    }

    /** The one answer for a world that is missing and for one that is hidden, so that neither tells which it is. */
    public static ApiException worldNotFound(String name) {
        return new ApiException(
                ErrorCode.WORLD_NOT_FOUND,
                "There is no world " + Text.quote(name) + ", or it is private and needs a token with a role on it.");
    }

    private static boolean holds(Caller caller, Role needed) {
        Role role = caller.role();
        return role != null && role.includes(needed);
    }

    private static ApiException refusal(Caller caller, String needed) {
        if (caller.isAnonymous()) {
            return new ApiException(
                    ErrorCode.UNAUTHENTICATED,
                    "This needs a token with " + needed + ". Send it as 'Authorization: Bearer TOKEN'.");
        }
        return new ApiException(
                ErrorCode.FORBIDDEN,
                "This needs " + needed + ". The token " + Text.quote(caller.name()) + " has the role " + caller.role()
                        + (caller.worlds() == null ? "." : " on named worlds only."));
    }

    public static ApiException worldExists(String name) {
        return new ApiException(
                ErrorCode.WORLD_EXISTS, "There is a world " + Text.quote(name) + " already. Pick another name.");
    }
}
