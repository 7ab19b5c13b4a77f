package dev.voxelyard.content;

import dev.voxelyard.content.files.ListedFolder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** A pack that a test writes file by file. */
public final class TestPack {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    public TestPack(String id, String... dependencies) {
        String list = Arrays.stream(dependencies).map(name -> "'" + name + "'").collect(Collectors.joining(","));
        file("package.json", "{'id': '" + id + "', 'version': '1.2', 'dependencies': [" + list + "]}");
    }

    public static LoadedContent load(TestPack... packs) {
        return LoadedContent.load(Arrays.stream(packs).map(TestPack::build).toList());
    }

    public static BlockDefinition block(LoadedContent content, String name) {
        return content.catalog().blocks().stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static ItemDefinition item(LoadedContent content, String name) {
        return content.catalog().items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> problems(LoadedContent content) {
        return content.problems().stream().map(Problem::describe).toList();
    }

    public static byte[] png(int width, int height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public TestPack file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public TestPack file(String path, byte[] bytes) {
        files.put(path, bytes);
        return this;
    }

    public TestPack block(String name, String json) {
        return file("blocks/" + name + ".json", json);
    }

    public TestPack item(String name, String json) {
        return file("items/" + name + ".json", json);
    }

    public Pack build() {
        ListedFolder folder = new ListedFolder("folder");
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                folder.add(file.getKey(), file.getValue().length, () -> new ByteArrayInputStream(file.getValue()));
            }
            return PackFinder.inFolder(folder, PackLimits.DEFAULT).packs().get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    public byte[] zip(UnaryOperator<String> entryName) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entryName.apply(file.getKey())));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
