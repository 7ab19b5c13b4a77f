package dev.voxelyard.engine.audio;

import dev.voxelyard.engine.world.Signal;

/** What an operation did to a speaker, all told. */
public sealed interface SpeakerSignal extends Signal {
    Speaker speaker();

    record Started(Speaker speaker) implements SpeakerSignal {}

    record Updated(Speaker speaker, boolean seeked) implements SpeakerSignal {}

    /** It was stopped, or else it {@code ended} by its own clock. */
    record Stopped(Speaker speaker, boolean ended) implements SpeakerSignal {}
}
