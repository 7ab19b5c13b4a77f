package dev.voxelyard.content.sound;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.engine.audio.AudioFile;
import java.io.InputStream;

/** The bytes of a sound file, as its pack holds them. */
public final class SoundContent {
    private final AudioFile file;
    private final String mediaType;
    private final FileTree files;

    SoundContent(AudioFile file, String mediaType, FileTree files) {
        this.file = file;
        this.mediaType = mediaType;
        this.files = files;
    }

    public AudioFile file() {
        return file;
    }

    public String mediaType() {
        return mediaType;
    }

    public long size() {
        return files.size(file.path());
    }

    public InputStream open() {
        return files.open(file.path()).orElseThrow();
    }
}
