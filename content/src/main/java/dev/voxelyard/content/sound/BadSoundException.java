package dev.voxelyard.content.sound;

/** A file cannot be played. The message is a clause that says why. */
final class BadSoundException extends Exception {
    private static final long serialVersionUID = 1;

    BadSoundException(String cause) {
        super(cause);
    }
}
