package dev.voxelyard.service.exchange;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Text;
import java.util.Arrays;
import java.util.Locale;
import org.springframework.http.MediaType;

enum ExportFormat {
    VOX,
    SCHEM,
    GLB;

    static final String GLB_TYPE = "model/gltf-binary";

    static ExportFormat named(String text) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(text))
                .findFirst()
                .orElseThrow(() -> new ApiException(
                        ErrorCode.MALFORMED, "'format' is " + Text.quote(text) + ", but must be vox, schem or glb."));
    }

    String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    String mediaType() {
        return this == GLB ? GLB_TYPE : MediaType.APPLICATION_OCTET_STREAM_VALUE;
    }
}
