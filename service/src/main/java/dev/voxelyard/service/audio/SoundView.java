package dev.voxelyard.service.audio;

import dev.voxelyard.content.sound.Sounds;
import dev.voxelyard.engine.audio.AudioFile;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.worlds.WorldCall;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** A sound of a world's packs, and the files among which a play chooses. */
@Schema(name = "Sound")
record SoundView(String sound, List<Variant> variants) {
    static Page<SoundView> list(WorldCall call, Paging paging) {
        Sounds sounds = call.host().content().packs().sounds();
        String world = call.host().stored().settings().name();
        Page<String> names = paging.slice(sounds.names(), name -> name);
        return new Page<>(
                names.items().stream()
                        .map(name -> new SoundView(
                                name,
                                sounds.variants(name).stream()
                                        .map(file -> Variant.of(world, file))
                                        .toList()))
                        .toList(),
                names.next());
    }

    static String url(String world, AudioFile file) {
        String path = Stream.concat(
                        Stream.of(world, "sounds", file.pack()),
                        Arrays.stream(file.path().split("/", -1)))
                .map(segment -> UriUtils.encode(segment, StandardCharsets.UTF_8))
                .collect(Collectors.joining("/"));
        return "api/v1/worlds/" + path + "?v=" + file.version();
    }

    @Schema(name = "SoundVariant")
    record Variant(String file, String url, boolean stereo, double duration) {
        static Variant of(String world, AudioFile file) {
            return new Variant(file.name(), SoundView.url(world, file), file.stereo(), file.seconds());
        }
    }
}
