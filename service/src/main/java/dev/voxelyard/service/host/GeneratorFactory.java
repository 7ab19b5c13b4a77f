package dev.voxelyard.service.host;

import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;

/** Makes a world's generator. */
public interface GeneratorFactory {
    /** It may run a pack's script, so a world's writer must not call it. */
    Generator create(StoredWorld world, WorldContent content);

    /** A generator's failure as a caller gets it. */
    static ApiException refusal(ErrorCode code, GeneratorFailure failure) {
        return new ApiException(
                code,
                dev.voxelyard.content.pack.Problem.printable(String.valueOf(failure.getMessage())) + ".",
                failure);
    }
}
