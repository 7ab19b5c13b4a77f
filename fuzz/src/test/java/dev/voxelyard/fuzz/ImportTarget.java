package dev.voxelyard.fuzz;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Site;
import dev.voxelyard.content.exchange.Source;
import dev.voxelyard.content.exchange.StructureFiles;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.io.IOException;
import java.util.Map;

/** A {@code .vox} or {@code .schem}. Its seeds are unpacked, since hardly any change to a gzip leaves it whole. */
final class ImportTarget implements Target {
    private static final Site SITE = new Site(new Pos(0, 0, 0), Height.DEFAULT, 1 << 24, 4096);

    @Override
    public Map<String, byte[]> seeds() throws IOException {
        return Fixtures.files("fuzz/seeds/imports");
    }

    @Override
    public boolean read(String name, byte[] bytes) throws IOException {
        try {
            StructureFiles.read(Source.of(bytes), SITE, 0);
            return true;
        } catch (ExchangeException refused) {
            return false;
        }
    }
}
