package dev.voxelyard.protocol.client;

import dev.voxelyard.protocol.api.SoundInfo;
import dev.voxelyard.protocol.api.SpeakerInfo;
import dev.voxelyard.protocol.api.SpeakerPlan;
import dev.voxelyard.protocol.api.SpeakerUpdate;

/** A world's sounds and speakers. */
public final class AudioClient {
    private final Routes routes;

    AudioClient(Routes routes) {
        this.routes = routes;
    }

    public Pages<SoundInfo> sounds() {
        return routes.list("/sounds", SoundInfo.class);
    }

    /** A WAV or Ogg file, by the {@code file} of a speaker or of a sound's variant. */
    public byte[] file(String file) {
        String path = RestRequest.escape(file.replaceFirst(":", "/")).replace("%2F", "/");
        return routes.send(routes.query("/sounds/" + path)).bytes();
    }

    public Pages<SpeakerInfo> speakers() {
        return routes.list("/speakers", SpeakerInfo.class);
    }

    public SpeakerInfo play(SpeakerPlan plan) {
        return routes.post("/speakers", plan, SpeakerInfo.class);
    }

    public SpeakerInfo speaker(long id) {
        return routes.get("/speakers/" + id, SpeakerInfo.class);
    }

    public SpeakerInfo update(long id, SpeakerUpdate update) {
        return routes.patch("/speakers/" + id, update, SpeakerInfo.class);
    }

    public void stop(long id) {
        routes.delete("/speakers/" + id);
    }
}
