package dev.voxelyard.service.players;

import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Profile;
import dev.voxelyard.engine.player.Stance;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Checks the values of requests, and turns them into the engine's. A member that was left out stays null. */
@Component
final class PlayerValues {
    private final Limits limits;

    PlayerValues(Limits limits) {
        this.limits = limits;
    }

    Steering steering(PlayerRequests.Settings request) {
        return new Steering(
                position("pos", request.pos()),
                gaze(request.look()),
                vector("velocity", request.velocity()),
                request.sneaking(),
                slot(request.slot()));
    }

    /** A move that names no velocity has none. */
    Steering steering(PlayerRequests.Move request) {
        Vec3 velocity = vector("velocity", request.velocity());
        return new Steering(
                position("pos", request.pos()),
                gaze(request.look()),
                Objects.requireNonNullElse(velocity, new Vec3(0, 0, 0)),
                request.sneaking(),
                slot(request.slot()));
    }

    /** The steering of an aim, which depends on where the player is by the time that it acts. */
    Function<Player, Steering> steering(PlayerRequests.Aim aim) {
        Steering plain = new Steering(null, gaze(aim.look()), null, aim.sneaking(), slot(aim.slot()));
        Vec3 point = position("lookAt", aim.lookAt());
        if (point == null) {
            return player -> plain;
        }
        if (plain.gaze() != null) {
            throw new ApiException(ErrorCode.INVALID_VALUE, "Give 'look' or 'lookAt', not both.");
        }
        return player -> plain.withGaze(player.stance().gaze().along(point.along(player.eye(), -1)));
    }

    UnaryOperator<Profile> profile(PlayerRequests.Settings request) {
        String name = request.name() == null ? null : name(request.name());
        Vec3 spawnPoint = position("spawnPoint", request.spawnPoint());
        Double reach = request.reach();
        if (reach != null && !(reach >= Profile.MIN_REACH && reach <= Profile.MAX_REACH)) {
            throw invalid("reach", reach, "from " + Profile.MIN_REACH + " to " + Profile.MAX_REACH);
        }
        return old -> {
            Profile profile = new Profile(
                    Objects.requireNonNullElse(name, old.name()),
                    old.traits(),
                    Objects.requireNonNullElse(reach, old.reach()),
                    Objects.requireNonNullElse(spawnPoint, old.spawnPoint()));
            profile = with(profile, Trait.FLIGHT, request.flight());
            profile = with(profile, Trait.NOCLIP, request.noclip());
            profile = with(profile, Trait.INFINITE_ITEMS, request.infiniteItems());
            profile = with(profile, Trait.INSTANT_DESTRUCTION, request.instantDestruction());
            profile = with(profile, Trait.SUSPENDED, request.suspended());
            return with(profile, Trait.LOADING_CHUNKS, request.loadingChunks());
        };
    }

    static String name(String name) {
        if (name.isBlank()
                || name.codePointCount(0, name.length()) > Profile.MAX_NAME_LENGTH
                || name.codePoints()
                        .anyMatch(point ->
                                Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE)) {
            throw invalid("name", Text.quote(name), "1 to " + Profile.MAX_NAME_LENGTH + " printable characters");
        }
        return name;
    }

    private static Profile with(Profile profile, Trait trait, @Nullable Boolean on) {
        return on == null ? profile : profile.with(trait, on);
    }

    private @Nullable Vec3 position(String member, @Nullable List<Double> numbers) {
        Vec3 point = vector(member, numbers);
        if (point != null) {
            limits.checkPosition(Player.cellOf(point));
            if (Math.abs(point.y()) > Bounds.MAX_VERTICAL) {
                throw new ApiException(
                        ErrorCode.OUT_OF_BOUNDS,
                        "The y of '" + member + "' is " + point.y() + ", but must lie within ±"
                                + (int) Bounds.MAX_VERTICAL + ".");
            }
        }
        return point;
    }

    private static @Nullable Vec3 vector(String member, @Nullable List<Double> numbers) {
        if (numbers == null) {
            return null;
        }
        requireFinite(member, numbers, 3);
        return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private static @Nullable Gaze gaze(@Nullable List<Double> look) {
        if (look == null) {
            return null;
        }
        requireFinite("look", look, 2);
        return new Gaze(look.get(0), look.get(1), 0);
    }

    private static @Nullable Integer slot(@Nullable Integer slot) {
        if (slot != null && (slot < 0 || slot >= Stance.HOTBAR_SLOTS)) {
            throw invalid("slot", slot, "from 0 to " + (Stance.HOTBAR_SLOTS - 1));
        }
        return slot;
    }

    private static void requireFinite(String member, List<Double> numbers, int count) {
        if (numbers.size() != count) {
            throw new ApiException(
                    ErrorCode.MALFORMED, "'" + member + "' must be " + count + " numbers, not " + numbers.size() + ".");
        }
        if (!numbers.stream().allMatch(Double::isFinite)) {
            throw invalid(member, numbers, "finite");
        }
    }

    private static ApiException invalid(String member, Object value, String rule) {
        return new ApiException(
                ErrorCode.INVALID_VALUE, "'" + member + "' is " + value + ", but must be " + rule + ".");
    }
}
