package dev.voxelyard.service.audio;

import dev.voxelyard.engine.audio.SpeakerSignal;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import java.util.List;

/** Keeps a world open while a speaker that a caller made is there, since no script would start it again. */
record Keeper(WorldHost host, long speaker) implements WorldWatcher {
    @Override
    public void signalled(List<Signal> signals) {
        for (Signal signal : signals) {
            if (signal instanceof SpeakerSignal.Stopped stopped
                    && stopped.speaker().id() == speaker) {
                host.unwatch(this);
            }
        }
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {}

    @Override
    public void closed(ApiException reason) {}
}
