package dev.voxelyard.service.packs;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.LimitExceededException;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the packs out of an uploaded zip. */
final class PackUploads {
    private static final String NAME = "upload";

    private final Limits limits;

    PackUploads(Limits limits) {
        this.limits = limits;
    }

    static PackLimits packLimits(Limits limits) {
        return new PackLimits(limits.get(Limit.PACK_BYTES), limits.getInt(Limit.PACK_FILES));
    }

    static ApiException refusal(LimitExceededException past, Limits limits) {
        return past.tooManyFiles()
                ? limits.exceeded(Limit.PACK_FILES, "The zip holds too many files")
                : limits.exceeded(Limit.PACK_BYTES, "The zip unpacks to too many bytes");
    }

    /** Every pack in the zip. One that has no usable id or manifest refuses the whole upload. */
    List<Pack> read(InputStream body) {
        FoundPacks found = spoolAndFind(body).expectedIn(NAME);
        List<Problem> errors = found.errors();
        if (!errors.isEmpty()) {
            throw new ApiException(
                            ErrorCode.PACK_INVALID,
                            "The zip is not installed: " + errors.get(0).describe() + ".")
                    .with("problems", PackProblem.listOf(errors));
        }
        return found.packs();
    }

    /** A zip's directory is at its end, so the body goes to a file first. */
    private FoundPacks spoolAndFind(InputStream body) {
        try {
            Path file = Files.createTempFile("voxelyard-pack", ".zip");
            try {
                try (OutputStream out = Files.newOutputStream(file)) {
                    body.transferTo(out);
                }
                return find(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new ApiException(ErrorCode.OVERLOADED, "The server has no room for the upload.", e);
        }
    }

    private FoundPacks find(Path zip) {
        try {
            return PackFinder.inZip(zip, NAME, packLimits(limits));
        } catch (LimitExceededException e) {
            throw refusal(e, limits);
        } catch (IOException e) {
            throw new ApiException(
                    ErrorCode.PACK_INVALID,
                    "The body is refused. " + Problem.printable(String.valueOf(e.getMessage()))
                            + ". Send a whole zip as it is, as 'curl --data-binary @pack.zip' does.",
                    e);
        }
    }
}
