package dev.voxelyard.scripting.openminer;

/** One definition cannot be used. The rest of its mod can. */
public final class BadDefinition extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadDefinition(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
