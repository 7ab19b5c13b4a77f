package dev.voxelyard.fuzz;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.sound.Sounds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;

/** A WAV or Ogg file, as the server measures it. */
final class SoundTarget implements Target {
    private static final Map<String, byte[]> PACK = Map.of("package.json", Fixtures.utf8("{\"id\": \"sample\"}"));
    private static final int WAV_SEED_BYTES = 256;

    @Override
    public Map<String, byte[]> seeds() throws IOException {
        byte[] wav = Arrays.copyOf(Fixtures.file("packs/showcase/sounds/blocks/switch_0.wav"), WAV_SEED_BYTES);
        // The sizes of the whole and of the samples, in a header of 44 bytes.
        ByteBuffer.wrap(wav)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, wav.length - 8)
                .putInt(40, wav.length - 44);
        return Map.of("wav", wav, "ogg", Fixtures.file("native-client/src/test/resources/audio/two-tones.ogg"));
    }

    @Override
    public boolean read(String name, byte[] bytes) throws IOException {
        FoundPacks found =
                PackFinder.inFolder(Fixtures.folder(PACK, "sounds/a.ogg", bytes), new PackLimits(1 << 20, 9));
        return !new Sounds(found.packs(), problem -> {}).paths().isEmpty();
    }
}
