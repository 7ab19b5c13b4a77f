package dev.voxelyard.service.archives;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.service.packs.PackLibrary;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** An uploaded world. Its calls throw {@link IOException} with the cause if it is damaged. */
public interface Source {
    /** The packs that it brings. */
    List<Pack> packs() throws IOException;

    /**
     * Its head, under the name that it is to have.
     *
     * @param library holds its packs by now
     * @param own those of its packs that are not the server's current versions
     */
    WorldHead head(String name, PackLibrary library, List<PackVersion> own) throws IOException;

    void read(Consumer<WorldPiece> pieces) throws IOException;
}
