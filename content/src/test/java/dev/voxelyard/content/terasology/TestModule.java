package dev.voxelyard.content.terasology;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.ListedFolder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.image.Pixels;
import dev.voxelyard.content.image.Png;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A module that a test writes file by file. */
final class TestModule {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    TestModule(String id, String... dependencies) {
        file(
                "module.txt",
                "{'id': '" + id + "', 'version': '1.0.0-SNAPSHOT',\n'dependencies': ["
                        + Arrays.stream(dependencies)
                                .map(name -> "{'id': '" + name + "', 'minVersion': '1.0.0'}")
                                .collect(Collectors.joining(","))
                        + "]}");
    }

    static LoadedContent load(TestModule... modules) {
        return LoadedContent.load(Arrays.stream(modules)
                .map(module -> module.find().packs().get(0))
                .toList());
    }

    TestModule file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    TestModule file(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    TestModule block(String name, String json) {
        return file("assets/blocks/" + name + ".block", json);
    }

    TestModule tile(String path, int argb) {
        return file("assets/blockTiles/" + path + ".png", Png.write(Pixels.of(4, 4, (x, y) -> argb)));
    }

    FoundPacks find() {
        ListedFolder folder = new ListedFolder("folder");
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                folder.add(file.getKey(), file.getValue().length, () -> new ByteArrayInputStream(file.getValue()));
            }
            return PackFinder.inFolder(folder, PackLimits.DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
