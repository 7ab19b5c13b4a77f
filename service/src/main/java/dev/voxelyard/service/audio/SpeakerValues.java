package dev.voxelyard.service.audio;

import dev.voxelyard.content.sound.Sounds;
import dev.voxelyard.engine.audio.Controls;
import dev.voxelyard.engine.audio.SoundChannel;
import dev.voxelyard.engine.audio.Track;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks the values of requests. A caller is told of a value out of range, where a script's is clamped. */
final class SpeakerValues {
    private SpeakerValues() {}

    static Track track(SpeakerRequests.NewSpeaker request, Sounds sounds) {
        String sound = request.sound();
        String stream = request.stream();
        if (sound != null && stream == null) {
            return sounds.sound(sound).orElseThrow(() -> unknown("sound", sound, sounds.names()));
        }
        if (stream != null && sound == null) {
            return sounds.stream(stream).orElseThrow(() -> unknown("playable file", stream, sounds.paths()));
        }
        throw new ApiException(ErrorCode.MALFORMED, "Give either 'sound' or 'stream'.");
    }

    static SoundChannel channel(@Nullable String label) {
        return label == null
                ? SoundChannel.REGULAR
                : SoundChannel.named(label)
                        .orElseThrow(() -> invalid("channel", Text.quote(label), "regular, ambient, music or ui"));
    }

    /** Checks all the members, the time too, and gives the change of controls that they ask for. */
    static UnaryOperator<Controls> change(SpeakerRequests.Members members, Limits limits) {
        Vec3 pos = vector("pos", members.pos());
        if (pos != null) {
            limits.checkPosition(new Pos((int) Math.floor(pos.x()), 0, (int) Math.floor(pos.z())));
        }
        Vec3 velocity = vector("velocity", members.velocity());
        require("volume", members.volume(), 0, 1, "from 0 to 1");
        require("pitch", members.pitch(), Controls.MIN_PITCH, Controls.MAX_PITCH, "from 0.0625 to 16");
        require("time", members.time(), 0, Double.MAX_VALUE, "finite, and 0 or more");
        return old -> new Controls(
                pos == null ? old.pos() : pos,
                Objects.requireNonNullElse(velocity, old.velocity()),
                Objects.requireNonNullElse(members.volume(), old.volume()),
                Objects.requireNonNullElse(members.pitch(), old.pitch()),
                Objects.requireNonNullElse(members.loop(), old.loop()),
                Objects.requireNonNullElse(members.paused(), old.paused()));
    }

    private static @Nullable Vec3 vector(String member, @Nullable List<? extends @Nullable Double> numbers) {
        if (numbers == null) {
            return null;
        }
        double[] given = numbers.stream()
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (numbers.size() != 3 || given.length != 3) {
            throw new ApiException(ErrorCode.MALFORMED, "'" + member + "' must be three numbers.");
        }
        if (!Arrays.stream(given).allMatch(number -> Math.abs(number) <= Controls.MAX_COORDINATE)) {
            throw invalid(member, numbers, "numbers within ±" + (long) Controls.MAX_COORDINATE);
        }
        return new Vec3(given[0], given[1], given[2]);
    }

    private static void require(String member, @Nullable Double value, double least, double most, String rule) {
        if (value != null && !(value >= least && value <= most)) {
            throw invalid(member, value, rule);
        }
    }

    private static ApiException invalid(String member, Object value, String rule) {
        return new ApiException(
                ErrorCode.INVALID_VALUE, "'" + member + "' is " + value + ", but must be " + rule + ".");
    }

    private static ApiException unknown(String kind, String name, List<String> known) {
        return new ApiException(
                ErrorCode.UNKNOWN_SOUND,
                "The world's packs have no " + kind + " " + Text.quote(name) + "." + NearestNames.hint(name, known));
    }
}
