package dev.voxelyard.service.audio;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.audio.Controls;
import dev.voxelyard.engine.audio.Speaker;
import dev.voxelyard.engine.audio.Track;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A speaker at one moment. */
@Schema(name = "Speaker")
record SpeakerView(
        long id,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String sound,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String stream,

        @Schema(description = "The file that plays, as pack:path")
        String file,

        @Schema(description = "The file's address, relative to the service's root")
        String url,

        @Schema(description = "Clients do not position a stereo file")
        boolean stereo,

        @Schema(description = "Null for a sound without a place") @Nullable
        List<Double> pos,

        List<Double> velocity,
        double volume,
        double pitch,
        String channel,
        boolean loop,
        boolean paused,

        @Schema(description = "Whether its clock runs: neither it nor its channel is paused")
        boolean playing,

        @Schema(description = "Seconds into the file") double time,

        @Schema(description = "In seconds; 0 if it is unknown")
        double duration,

        @Schema(description = "The player whose step or action made the sound") @Nullable
        Long player) {

    static SpeakerView of(String world, Speaker speaker, long now) {
        Track track = speaker.track();
        Controls controls = speaker.controls();
        Vec3 pos = controls.pos();
        long player = speaker.cue().player();
        return new SpeakerView(
                speaker.id(),
                track.isStream() ? null : track.name(),
                track.isStream() ? track.name() : null,
                track.file().name(),
                SoundView.url(world, track.file()),
                track.file().stereo(),
                pos == null ? null : numbers(pos),
                numbers(controls.velocity()),
                controls.volume(),
                controls.pitch(),
                speaker.cue().channel().label(),
                controls.loop(),
                controls.paused(),
                speaker.isPlaying(),
                speaker.timeAt(now),
                track.duration(),
                player == BlockEvents.NO_PLAYER ? null : player);
    }

    private static List<Double> numbers(Vec3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }
}
