package dev.voxelyard.service.packs;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.ListedFolder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The packs that ship on the class path, each in a folder of {@code packs/}. */
final class BundledPacks {
    private static final String FOLDER = "packs";

    private BundledPacks() {}

    static List<Pack> read() {
        try {
            ListedFolder top = new ListedFolder(FOLDER);
            PathMatchingResourcePatternResolver resolver =
                    new PathMatchingResourcePatternResolver(BundledPacks.class.getClassLoader());
            for (Resource file : resolver.getResources("classpath*:" + FOLDER + "/**")) {
                if (file.isReadable()) {
                    String url = file.getURI().getSchemeSpecificPart();
                    top.add(
                            url.substring(url.lastIndexOf("/" + FOLDER + "/") + FOLDER.length() + 2),
                            file.contentLength(),
                            file::getInputStream);
                }
            }
            FoundPacks found = PackFinder.inFolder(top, PackLimits.DEFAULT).expectedIn(FOLDER);
            if (!found.errors().isEmpty()) {
                throw new IOException(found.errors().get(0).describe());
            }
            return found.packs();
        } catch (IOException e) {
            throw new UncheckedIOException("The bundled packs cannot be read", e);
        }
    }
}
