package dev.voxelyard.client.link;

import dev.voxelyard.client.assets.AssetSource;
import dev.voxelyard.client.assets.Image;
import dev.voxelyard.protocol.api.ItemTypeInfo;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.VoxelyardException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;

/** What a client fetches of a world beside its socket. Any thread may call, and each call blocks. */
public record WorldFiles(VoxelyardClient client, String world) {
    public AssetSource assets(String hash) {
        return path -> {
            try {
                return client.bytes(
                        "/worlds/" + RestRequest.escape(world) + "/assets/" + RestRequest.escape(hash) + "/" + path);
            } catch (ProblemException.NotFound missing) {
                throw new FileNotFoundException(missing.getMessage());
            } catch (VoxelyardException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
        };
    }

    public List<ItemTypeInfo> itemTypes() {
        return client.world(world).assets().itemTypes(null).pageSize(1000).toList();
    }

    /** The {@code image} of an icon or a layout. */
    public Image image(String name) throws IOException {
        return Image.decode(client.world(world).assets().image(name));
    }

    /** A speaker's {@code url}. It is always fetched from this service, so the token goes nowhere else. */
    public byte[] sound(String url) {
        return client.bytes(url.replaceFirst("^/?(api/v1/)?", "/"));
    }
}
